package org.distinctsquares.internal.runs;

import org.distinctsquares.internal.text.Symbols;

/**
 * A window of the text with each bit of the symbols in a bit vector of its own. Comparing the text
 * with itself p places later then takes a few operations for 64 positions.
 *
 * <p>Every loop here runs over whole arrays at one index, a shape that the JIT compiler vectorizes.
 */
final class BitPlanes {
  private static final long[] SWAP_MASKS = {
    0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
  };

  private final Symbols text;
  private final long[][] planes;

  /** The same planes, one word ahead. */
  private final long[][] ahead;

  /** The planes that are not constant in this window come first; the others show no mismatch. */
  private int varying;

  /** The parities of the even and the odd planes, and both one word ahead: two bits a symbol. */
  private final long[][] digest;

  private final long[] zeros;
  private int words;

  BitPlanes(Symbols text, int capacity) {
    this.text = text;
    int count = text.isWide() ? Integer.SIZE : Byte.SIZE;
    planes = allocate(count, capacity);
    ahead = allocate(count, capacity);
    digest = allocate(4, capacity);
    zeros = new long[capacity];
  }

  /** A two-dimensional {@code new} is a slow call into the JVM, which short reads would feel. */
  private static long[][] allocate(int rows, int capacity) {
    long[][] array = new long[rows][];
    for (int i = 0; i < rows; i++) {
      array[i] = new long[capacity];
    }
    return array;
  }

  /** Loads {@code count} words of 64 symbols from {@code start}, which may be -64. */
  void load(int start, int count) {
    words = count;
    for (int slice = 0; slice < planes.length / Byte.SIZE; slice++) {
      loadBytes(start, slice);
      transpose(slice * Byte.SIZE);
    }
    for (int parity = 0; parity < 2; parity++) {
      System.arraycopy(planes[parity], 0, digest[parity], 0, words);
      for (int i = parity + 2; i < planes.length; i += 2) {
        addParity(planes[i], digest[parity], words);
      }
      System.arraycopy(digest[parity], 1, digest[parity + 2], 0, words - 1);
    }
    varying = 0;
    for (int i = 0; i < planes.length; i++) {
      long[] plane = planes[i];
      if (!isConstant(plane)) {
        planes[i] = planes[varying];
        planes[varying] = plane;
        System.arraycopy(plane, 1, ahead[varying++], 0, words - 1);
      }
    }
  }

  private void loadBytes(int start, int slice) {
    for (int row = 0; row < Byte.SIZE; row++) {
      long[] plane = planes[slice * Byte.SIZE + row];
      for (int i = start < 0 ? 1 : 0; i < words; i++) {
        plane[i] = text.eightBytes(start + i * Long.SIZE + row * Byte.SIZE, slice);
      }
    }
  }

  /** Three rounds exchange row and byte numbers, and three more row and bit numbers. */
  private void transpose(int firstPlane) {
    for (int round = SWAP_MASKS.length - 1; round >= 0; round--) {
      int distance = 1 << (round % 3);
      for (int row = firstPlane; row < firstPlane + Byte.SIZE; row++) {
        if ((row & distance) == 0) {
          swap(planes[row], planes[row + distance], 1 << round, SWAP_MASKS[round], words);
        }
      }
    }
  }

  private static void swap(long[] low, long[] high, int shift, long mask, int words) {
    for (int i = 0; i < words; i++) {
      long a = low[i];
      long b = high[i];
      long exchanged = ((a >>> shift) ^ b) & mask;
      low[i] = a ^ (exchanged << shift);
      high[i] = b ^ exchanged;
    }
  }

  private static void addParity(long[] plane, long[] sum, int words) {
    for (int i = 0; i < words; i++) {
      sum[i] ^= plane[i];
    }
  }

  private boolean isConstant(long[] plane) {
    for (int i = 0; i < words; i++) {
      if (plane[i] != plane[0] >> 63) {
        return false;
      }
    }
    return true;
  }

  /** Sets a bit wherever the symbol differs from the one {@code 0 < p < 64} places later. */
  void mismatches(int p, long[] out) {
    // A copy is fast from the first call on, whereas a fill waits for the JIT compiler.
    System.arraycopy(zeros, 0, out, 0, words);
    for (int i = 0; i < varying; i += 2) {
      int other = Math.min(i + 1, varying - 1);
      addMismatches(planes[i], ahead[i], planes[other], ahead[other], p, out, words);
    }
  }

  /**
   * Sets the top bit of each aligned field of {@code width} positions that may be the first within
   * p matches in a row. Any 2w - 1 matches cover a field of w, and any 3w - 1 cover two.
   */
  void matchingFields(int p, int width, long[] out) {
    long lows = 1;
    for (int shift = width; shift < Long.SIZE; shift *= 2) {
      lows |= lows << shift;
    }
    markFields(p, lows, lows << (width - 1), p >= 3 * width - 1 ? width : 0, out);
  }

  /** Subtracting one from a field sets its top bit if it was zero, or if the one below borrowed. */
  private void markFields(int p, long lows, long highs, int toSecond, long[] out) {
    long[] a = digest[0];
    long[] b = digest[1];
    long[] nextA = digest[2];
    long[] nextB = digest[3];
    int rest = Long.SIZE - p;
    for (int i = 0, count = words; i < count; i++) {
      long bits =
          (a[i] ^ ((a[i] >>> p) | (nextA[i] << rest)))
              | (b[i] ^ ((b[i] >>> p) | (nextB[i] << rest)));
      long marks = (bits - lows) & ~bits & highs;
      // The top field's successor is in the next word, and is taken to match.
      out[i] = marks & ((marks >>> toSecond) | Long.MIN_VALUE);
    }
  }

  private static void addMismatches(
      long[] a, long[] nextA, long[] b, long[] nextB, int p, long[] out, int words) {
    int rest = Long.SIZE - p;
    for (int i = 0; i < words; i++) {
      out[i] |=
          (a[i] ^ ((a[i] >>> p) | (nextA[i] << rest)))
              | (b[i] ^ ((b[i] >>> p) | (nextB[i] << rest)));
    }
  }
}
