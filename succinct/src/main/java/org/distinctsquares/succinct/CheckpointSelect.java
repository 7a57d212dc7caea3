package org.distinctsquares.succinct;

import it.unimi.dsi.bits.Fast;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.distinctsquares.succinct.internal.Prefetch;

/**
 * Select in constant time on n ones and at most n zeros, in at most 0.191n + 32 bits however the
 * zeros are spread.
 *
 * <p>A query scans words from a checkpoint, a one whose position is stored. The first one of each
 * block of 256 ones is a checkpoint, which costs n/8 bits. So is any one that lies {@link
 * #MAX_SCAN} words or more after the checkpoint before it. Over 23 * 64 bits then lie between the
 * two, of which at most 255 are ones, so there are at most n/1217 such extra checkpoints. Each
 * costs 40 bits, and 40 more if it is the first in its block: 0.066n bits in all. A block has fewer
 * than 256 of them, so the search among them takes at most 8 steps.
 */
final class CheckpointSelect {
  private static final int BLOCK_SHIFT = 8;
  private static final int BLOCK_MASK = (1 << BLOCK_SHIFT) - 1;

  /** The most words that a query reads. A limit below 22 would cost more than 0.2n bits. */
  private static final int MAX_SCAN = 24;

  /**
   * Up to so many zeros, the second half of a block is found from the next block, which is nearer.
   */
  private static final int MAX_ZEROS_BACKWARD = 1024;

  /**
   * Within so many bits, a guessed word shares a cache line, or at least a page, with the right
   * one.
   */
  private static final int NEAR = 4096;

  private final long[] words;

  /** All ones if guessing pays, as it does where values are small. Otherwise 0. */
  private final int guessMask;

  /** The zeros before each block, or the complemented index of its list if it has extras. */
  private final int[] blocks;

  /** The lists: the zeros before a block's first one, and before each of its extras. */
  private final int[] listedZeros;

  /** Each extra's rank in its block. The first cell of a list holds the number of extras. */
  private final byte[] listedRanks;

  /**
   * Indexes {@code words}, which hold {@code ones} ones among twice as many bits, a word at a time.
   */
  CheckpointSelect(long[] words, int ones) {
    this.words = words;
    blocks = new int[(ones + BLOCK_MASK) >>> BLOCK_SHIFT];
    IntArrayList zeros = new IntArrayList();
    ByteArrayList ranks = new ByteArrayList();
    int checkpointWord = 0;
    int block = -1;
    for (int i = 0, rank = 0; rank < ones; rank += Long.bitCount(words[i++])) {
      long word = words[i];
      int toNextBlock = -rank & BLOCK_MASK;
      long zerosBeforeWord = (long) i * Long.SIZE - rank;
      if (i - checkpointWord >= MAX_SCAN && word != 0 && toNextBlock != 0) {
        if (blocks[block] >= 0) {
          zeros.add(blocks[block]);
          ranks.add((byte) 0);
          blocks[block] = ~(zeros.size() - 1);
        }
        ranks.set(~blocks[block], (byte) (zeros.size() - ~blocks[block]));
        zeros.add((int) (zerosBeforeWord + Long.numberOfTrailingZeros(word)));
        ranks.add((byte) rank);
        checkpointWord = i;
      }
      if (toNextBlock < Long.bitCount(word)) {
        blocks[++block] = (int) (zerosBeforeWord + Fast.select(word, toNextBlock) - toNextBlock);
        checkpointWord = i;
      }
    }
    listedZeros = zeros.toIntArray();
    listedRanks = ranks.toByteArray();
    guessMask = staysNearTwiceTheRank() ? -1 : 0;
  }

  /** Tells whether most blocks start within {@link #NEAR} bits of twice their rank. */
  private boolean staysNearTwiceTheRank() {
    int near = 0;
    for (int block = 0; block < blocks.length; block++) {
      near += blocks[block] >= 0 && blocks[block] - (block << BLOCK_SHIFT) < NEAR ? 1 : 0;
    }
    return near > blocks.length / 2;
  }

  /** Finds the one that has {@code rank} ones before it. */
  long select(int rank) {
    // Asking for the likely word first lets its cache miss overlap with that of the checkpoint.
    long guess = words[(rank >>> 5) & guessMask];
    long position = search(rank);
    Prefetch.keep((int) guess);
    return position;
  }

  private long search(int rank) {
    int block = rank >>> BLOCK_SHIFT;
    int zeros = blocks[block];
    int rest = rank & BLOCK_MASK;
    if (zeros < 0) {
      int list = ~zeros;
      int cell = lastCheckpoint(list, rest);
      zeros = listedZeros[cell];
      rest -= cell == list ? 0 : Byte.toUnsignedInt(listedRanks[cell]);
    } else if (rest > BLOCK_MASK / 2 && block + 1 < blocks.length) {
      int next = blocks[block + 1];
      if (next >= 0 && next - zeros <= MAX_ZEROS_BACKWARD) {
        return scanBackward((long) next + (rank | BLOCK_MASK) + 1, BLOCK_MASK + 1 - rest);
      }
    }
    return scanForward((long) zeros + rank - rest, rest);
  }

  private long scanForward(long checkpoint, int onesAhead) {
    int index = (int) (checkpoint >>> 6);
    long word = words[index] & (-1L << checkpoint);
    int rest = onesAhead;
    for (int ones; (ones = Long.bitCount(word)) <= rest; rest -= ones) {
      word = words[++index];
    }
    return (long) index * Long.SIZE + Fast.select(word, rest);
  }

  private long scanBackward(long checkpoint, int onesBehind) {
    int index = (int) (checkpoint >>> 6);
    long word = words[index] & ~(-1L << checkpoint);
    int rest = Long.bitCount(word) - onesBehind;
    for (; rest < 0; rest += Long.bitCount(word)) {
      word = words[--index];
    }
    return (long) index * Long.SIZE + Fast.select(word, rest);
  }

  private int lastCheckpoint(int list, int rankInBlock) {
    int cell = list;
    for (int count = Byte.toUnsignedInt(listedRanks[list]) + 1; count > 1; count -= count >>> 1) {
      int half = count >>> 1;
      cell += half & ((Byte.toUnsignedInt(listedRanks[cell + half]) - rankInBlock - 1) >> 31);
    }
    return cell;
  }

  long bits() {
    return (long) Integer.SIZE * (blocks.length + listedZeros.length)
        + (long) Byte.SIZE * listedRanks.length;
  }
}
