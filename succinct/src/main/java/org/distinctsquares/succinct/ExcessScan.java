package org.distinctsquares.succinct;

import org.distinctsquares.succinct.internal.Bits;

/**
 * Searches on the excess of parentheses, a byte at a time. The excess at x is the number of ones
 * less the number of zeros before x.
 */
final class ExcessScan {
  /** A minimum is packed as {@code (excess << OFFSET_BITS) - offset}, so that ties go right. */
  static final int OFFSET_BITS = 10;

  static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  private static final int[] PACKED_MINIMUM = new int[256];
  private static final int[] PACKED_STEP = new int[256];
  private static final byte[] FORWARD_DROP = new byte[256];
  private static final byte[] BACKWARD_DROP = new byte[256];

  static {
    for (int bits = 0; bits < 256; bits++) {
      int forward = 0;
      int backward = 0;
      for (int i = 0; i < Byte.SIZE; i++) {
        PACKED_MINIMUM[bits] = Math.min(PACKED_MINIMUM[bits], (forward << OFFSET_BITS) - i);
        forward += 2 * (bits >>> i & 1) - 1;
        backward -= 2 * (bits >>> (7 - i) & 1) - 1;
        FORWARD_DROP[bits] = (byte) Math.max(FORWARD_DROP[bits], -forward);
        BACKWARD_DROP[bits] = (byte) Math.max(BACKWARD_DROP[bits], -backward);
      }
      PACKED_STEP[bits] = (forward << OFFSET_BITS) - Byte.SIZE;
    }
  }

  private ExcessScan() {}

  /** Returns the rightmost minimum at offsets 0 to {@code span < 512}, packed, relative to from. */
  static int minimum(long[] words, long from, int span) {
    int best = 0;
    int current = 0;
    for (int offset = 0; offset <= span; offset += Long.SIZE) {
      long bits = Bits.window(words, from + offset);
      if (span - offset < Long.SIZE) {
        bits |= -1L << (span - offset);
      }
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        int piece = (int) (bits >>> shift) & 0xff;
        best = Math.min(best, current + PACKED_MINIMUM[piece]);
        current += PACKED_STEP[piece];
      }
    }
    return best;
  }

  /**
   * Returns the first position from {@code from} on where the excess has fallen by {@code drop}, or
   * -1 if there is none up to {@code limit}.
   */
  static long forward(long[] words, long from, long limit, int drop) {
    long position = from;
    while (drop > 0) {
      if (position >= limit) {
        return -1;
      }
      int piece = (int) Bits.window(words, position) & 0xff;
      if (FORWARD_DROP[piece] < drop) {
        drop += 2 * Integer.bitCount(piece) - Byte.SIZE;
        position += Byte.SIZE;
      } else {
        for (; drop > 0; piece >>>= 1, position++) {
          drop += 2 * (piece & 1) - 1;
        }
      }
    }
    return position;
  }

  /** As {@link #forward}, but leftwards down to {@code limit}, a multiple of 8. */
  static long backward(long[] words, long from, long limit, int drop) {
    long position = from;
    while (drop > 0) {
      if (position <= limit) {
        return -1;
      }
      int piece = (int) (words[(int) ((position - 1) >>> 6)] >>> (position - Byte.SIZE)) & 0xff;
      if (position % Byte.SIZE == 0 && BACKWARD_DROP[piece] < drop) {
        drop -= 2 * Integer.bitCount(piece) - Byte.SIZE;
        position -= Byte.SIZE;
      } else {
        drop += Bits.get(words, --position) ? -1 : 1;
      }
    }
    return position;
  }
}
