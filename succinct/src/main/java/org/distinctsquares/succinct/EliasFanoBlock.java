package org.distinctsquares.succinct;

import it.unimi.dsi.bits.Fast;
import org.distinctsquares.succinct.internal.Bits;

/**
 * The Elias-Fano code of up to 64 non-decreasing offsets, at a given place in an array of words.
 *
 * <p>Each offset is split into {@code width} low bits and a high part below 64. Two words come
 * first, in which the k-th offset sets the bit {@code high + k}. The low parts follow, in exactly
 * {@code width} words. So a select reads two words and has no loop. The array needs {@link
 * #SPARE_WORDS} at its end.
 */
final class EliasFanoBlock {
  static final int SHIFT = 6;
  static final int CAPACITY = 1 << SHIFT;

  /** A read of low bits touches two words, even where the width is 0. */
  static final int SPARE_WORDS = 2;

  private static final int HIGH_WORDS = 2;

  private EliasFanoBlock() {}

  /** Returns the least width at which offsets up to {@code max} have high parts below 64. */
  static int width(int max) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(max >>> SHIFT);
  }

  /** Returns the number of words that a block takes. */
  static int words(int width) {
    return HIGH_WORDS + width;
  }

  /** Writes the first {@code count} offsets over words that are zero. */
  static void write(long[] words, int at, int width, int[] offsets, int count) {
    for (int k = 0; k < count; k++) {
      Bits.set(words, (long) at * Long.SIZE + (offsets[k] >>> width) + k);
      long low = offsets[k] & ((1L << width) - 1);
      int word = at + HIGH_WORDS + ((k * width) >>> 6);
      words[word] |= low << (k * width);
      if (((k * width) & 63) + width > Long.SIZE) {
        words[word + 1] = low >>> -(k * width);
      }
    }
  }

  /** Puts the first {@code count} offsets, each with {@code base} added, into {@code values}. */
  static void read(long[] words, int at, int width, int base, int[] values, int count) {
    for (int half = 0, k = 0; half < HIGH_WORDS; half++) {
      for (long bits = words[at + half]; bits != 0 && k < count; bits &= bits - 1, k++) {
        int high = half * Long.SIZE + Long.numberOfTrailingZeros(bits) - k;
        values[k] = base + ((high << width) | low(words, at, width, k));
      }
    }
  }

  /** Returns the k-th offset. */
  static int get(long[] words, int at, int width, int k) {
    return ((select(words[at], words[at + 1], k) - k) << width) | low(words, at, width, k);
  }

  /** Returns the number of the last offset up to {@code offset}. The first must be 0. */
  static int floor(long[] words, int at, int width, int offset) {
    int high = offset >>> width;
    int low = offset & ((1 << width) - 1);
    // The zero of rank "high" comes right after the ones of the offsets with that high part.
    int k = select(~words[at], ~words[at + 1], high) - high - 1;
    long origin = (long) at * Long.SIZE + high;
    while (Bits.get(words, origin + k) && low(words, at, width, k) > low) {
      k--;
    }
    return k;
  }

  private static int low(long[] words, int at, int width, int k) {
    long position = (long) (at + HIGH_WORDS) * Long.SIZE + (long) k * width;
    return (int) Bits.window(words, position) & ((1 << width) - 1);
  }

  /** Selects in 128 bits. Either word is as likely, so masks choose it and no branch does. */
  private static int select(long first, long second, int rank) {
    int inFirst = Long.bitCount(first);
    int beyond = (inFirst - rank - 1) >> 31;
    long word = first ^ ((first ^ second) & beyond);
    return (Long.SIZE & beyond) + Fast.select(word, rank - (inFirst & beyond));
  }
}
