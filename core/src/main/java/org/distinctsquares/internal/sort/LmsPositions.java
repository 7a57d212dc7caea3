package org.distinctsquares.internal.sort;

import org.distinctsquares.internal.Symbols;
import org.distinctsquares.succinct.internal.Bits;

/** The positions whose suffix is smaller than both its neighbours, as a bit vector. */
final class LmsPositions {
  private final long[] words;
  private final int length;
  private final int count;

  LmsPositions(Symbols text) {
    length = text.length();
    words = new long[(length >>> 6) + 1];
    int following = -1;
    int smaller = 0;
    for (int word = words.length - 1; word >= 0; word--) {
      long types = 0;
      for (int i = Math.min(length, (word + 1) << 6) - 1; i >= word << 6; i--) {
        int symbol = text.at(i);
        smaller = (symbol - following - smaller) >>> 31;
        types = (types << 1) | smaller;
        following = symbol;
      }
      words[word] = types;
    }
    long carry = 1;
    int total = 0;
    for (int word = 0; word < words.length; word++) {
      long types = words[word];
      words[word] = types & ~((types << 1) | carry);
      carry = types >>> 63;
      total += Long.bitCount(words[word]);
    }
    count = total;
    Bits.set(words, length);
  }

  int count() {
    return count;
  }

  /** Returns the first LMS position after {@code position < n}, or n if there is none. */
  int after(int position) {
    int word = position >>> 6;
    long bits = words[word] & (-2L << position);
    while (bits == 0) {
      bits = words[++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  /** Writes all positions in order, from {@code offset} on. */
  void copyTo(int[] target, int offset) {
    int next = offset;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0 && next < offset + count; bits &= bits - 1) {
        target[next++] = (word << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
  }
}
