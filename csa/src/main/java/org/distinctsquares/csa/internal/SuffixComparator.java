package org.distinctsquares.csa.internal;

import it.unimi.dsi.fastutil.ints.IntComparator;
import org.distinctsquares.internal.text.Symbols;

/** Compares any two suffixes by at most v symbols, and then by a {@link TieBreaker}. */
record SuffixComparator(Symbols text, TieBreaker ties) implements IntComparator {
  @Override
  public int compare(int i, int j) {
    if (i == j) {
      return 0;
    }
    int depth = ties.depth(i, j);
    int common = text.matchForward(i, j, depth);
    if (common == depth) {
      return ties.compare(i, j);
    }
    return Math.max(i, j) + common == text.length()
        ? j - i
        : Integer.compare(text.at(i + common), text.at(j + common));
  }

  /** Returns the common prefix of two different suffixes, as far as the tie breaker knows it. */
  int lce(int i, int j) {
    int depth = ties.depth(i, j);
    int common = text.matchForward(i, j, depth);
    return common == depth ? ties.lce(i, j) : common;
  }

  /** Packs the start of a suffix into 63 bits, such that a smaller key means a smaller suffix. */
  long key(int position) {
    if (!text.isWide() && position <= text.length() - Long.BYTES) {
      return Long.reverseBytes(text.eightBytes(position, 0)) >>> 1;
    }
    return pack(position, text.isWide() ? 2 : Long.BYTES) >>> 1;
  }

  /** Packs symbols as unsigned digits, the first highest, with zeros past the end of the text. */
  long pack(int position, int count) {
    long packed = 0;
    for (int i = position; i < position + count; i++) {
      int digit =
          i >= text.length() ? 0 : text.isWide() ? text.at(i) ^ Integer.MIN_VALUE : text.at(i);
      packed =
          (packed << (text.isWide() ? Integer.SIZE : Byte.SIZE)) | Integer.toUnsignedLong(digit);
    }
    return packed;
  }
}
