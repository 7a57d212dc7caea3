package org.distinctsquares.succinct.internal;

/** Bit vectors as bare {@code long[]}, lowest bit first, for loops that cannot afford checks. */
public final class Bits {
  private Bits() {}

  /** Returns the number of words that hold {@code bits} bits. */
  public static int words(long bits) {
    return Math.toIntExact((bits + Long.SIZE - 1) / Long.SIZE);
  }

  /** Returns the number of bits needed to write {@code max}, at least 1. */
  public static int width(int max) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(max | 1);
  }

  /** Returns one bit. */
  public static boolean get(long[] words, long position) {
    return (words[(int) (position >>> 6)] >>> position & 1) != 0;
  }

  /** Sets one bit. */
  public static void set(long[] words, long position) {
    words[(int) (position >>> 6)] |= 1L << position;
  }

  /** Sets the bits in {@code [from, to)}, which must not be empty. */
  public static void setRange(long[] words, long from, long to) {
    int last = (int) ((to - 1) >>> 6);
    long mask = -1L << from;
    for (int word = (int) (from >>> 6); word < last; word++, mask = -1L) {
      words[word] |= mask;
    }
    words[last] |= mask & (-1L >>> -to);
  }

  /** Clears one bit. */
  public static void clear(long[] words, long position) {
    words[(int) (position >>> 6)] &= ~(1L << position);
  }

  /** Returns the 64 bits from {@code position} on. The array needs one spare word at its end. */
  public static long window(long[] words, long position) {
    int word = (int) (position >>> 6);
    return (words[word] >>> position) | (words[word + 1] << 1 << ~position);
  }

  /** Overwrites {@code width < 64} bits from {@code position} on, with a spare word as above. */
  public static void write(long[] words, long position, int width, long value) {
    int word = (int) (position >>> 6);
    long mask = (1L << width) - 1;
    words[word] = (words[word] & ~(mask << position)) | (value << position);
    words[word + 1] = (words[word + 1] & ~(mask >>> 1 >>> ~position)) | (value >>> 1 >>> ~position);
  }
}
