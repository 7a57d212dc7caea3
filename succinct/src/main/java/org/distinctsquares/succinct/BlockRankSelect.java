package org.distinctsquares.succinct;

import it.unimi.dsi.bits.Fast;

/**
 * Rank and select on bits that a subclass derives from parentheses. It knows the count before each
 * block of 512 bits; this class adds the block of every 1024th one. Select searches between two
 * such samples, so it is logarithmic at worst and constant where ones are spread evenly.
 */
abstract class BlockRankSelect {
  static final int BLOCK_SHIFT = 9;
  static final int BLOCK_WORDS = 8;
  private static final int SAMPLE_SHIFT = 10;

  private int[] samples = {};

  abstract long word(int index);

  abstract long onesBeforeBlock(int block);

  /** Must be called once, when the two methods above work. */
  final void sample(long ones, int blocks) {
    samples = new int[(int) (ones >>> SAMPLE_SHIFT) + 2];
    int block = 0;
    for (int i = 0; i < samples.length; i++) {
      while (block + 1 < blocks && onesBeforeBlock(block + 1) <= (long) i << SAMPLE_SHIFT) {
        block++;
      }
      samples[i] = block;
    }
  }

  /** Counts the ones before {@code position}. */
  final long rank(long position) {
    int block = (int) (position >>> BLOCK_SHIFT);
    int last = (int) (position >>> 6);
    long rank = onesBeforeBlock(block);
    for (int i = block * BLOCK_WORDS; i < last; i++) {
      rank += Long.bitCount(word(i));
    }
    return rank + Long.bitCount(word(last) & ((1L << position) - 1));
  }

  /** Finds the one that has {@code rank} ones before it. */
  final long select(long rank) {
    return selectIn(blockHolding(rank), rank);
  }

  /** Returns a block at or before {@link #blockHolding}, without a search. */
  final int blockAtOrBefore(long rank) {
    return samples[(int) (rank >>> SAMPLE_SHIFT)];
  }

  /** Returns a block at or after {@link #blockHolding}, without a search. */
  final int blockAtOrAfter(long rank) {
    return samples[(int) (rank >>> SAMPLE_SHIFT) + 1];
  }

  final int blockHolding(long rank) {
    int block = blockAtOrBefore(rank);
    for (int count = blockAtOrAfter(rank) - block + 1; count > 1; count -= count >>> 1) {
      int half = count >>> 1;
      block += half & (int) ((onesBeforeBlock(block + half) - rank - 1) >> 63);
    }
    return block;
  }

  final long selectIn(int block, long rank) {
    int rest = (int) (rank - onesBeforeBlock(block));
    for (int i = block * BLOCK_WORDS; ; i++) {
      long word = word(i);
      int ones = Long.bitCount(word);
      if (rest < ones) {
        return (long) i * Long.SIZE + Fast.select(word, rest);
      }
      rest -= ones;
    }
  }

  final Space sampleSpace() {
    return Space.of("select samples", samples);
  }
}
