package org.distinctsquares.internal.lz;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Tells which of the words that start (or end) at one anchor are primitive, as their lengths
 * increase. A word is a power exactly if it lies in a shorter primitive word's repetition, and that
 * word's length divides its own.
 */
final class PrimitiveRoots {
  /** Pairs of a primitive length and how far its repetition reaches. */
  private final IntArrayList repetitions = new IntArrayList();

  void reset() {
    repetitions.clear();
  }

  /** Must be asked about every length whose {@code extension} is at least that length. */
  boolean isPrimitive(int length, int extension) {
    // Of two repetitions that reach past a length, the earlier one also ends first.
    for (int i = repetitions.size() - 2; i >= 0 && repetitions.getInt(i + 1) >= length; i -= 2) {
      if (length % repetitions.getInt(i) == 0) {
        return false;
      }
    }
    if (extension >= length) {
      repetitions.add(length);
      repetitions.add(length + extension);
    }
    return true;
  }
}
