package org.distinctsquares.succinct;

import java.util.Arrays;
import org.distinctsquares.succinct.internal.Bits;

/**
 * Minima of the excess of a sequence of parentheses, after Navarro and Sadakane's range min-max
 * tree: one word for each block of 512 bits, and a sparse table over groups of 32 blocks. No prefix
 * may have a negative excess.
 */
final class ExcessIndex extends BlockRankSelect {
  private static final int BLOCK = 1 << BLOCK_SHIFT;
  private static final int GROUP_SHIFT = 5;
  private static final int GROUP = 1 << GROUP_SHIFT;

  /** A key is an excess above a complemented position: the least key is the rightmost minimum. */
  private static final int POSITION_BITS = 33;

  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;
  private static final long EXCESS_BIAS = 1L << 30;

  /** The longest sequence whose positions fit a key. */
  static final long MAX_LENGTH = POSITION_MASK - 2 * BLOCK;

  private final long[] words;

  /** The excess at each block's start, above its negated {@link ExcessScan#minimum}. */
  private final long[] blocks;

  /** {@code spans[k][g]} is the block with the least key in the 2^k groups from g on. */
  private final int[][] spans;

  /** Returns an array of the size that the constructor needs for {@code length} bits. */
  static long[] allocate(long length) {
    return new long[(int) ((length >>> BLOCK_SHIFT) + 1) * BLOCK_WORDS + 2];
  }

  /** Takes over {@code words} and pads them with ones, which can never lower a minimum. */
  ExcessIndex(long[] words, long length) {
    this.words = words;
    int lastWord = (int) (length >>> 6);
    words[lastWord] |= -1L << length;
    Arrays.fill(words, lastWord + 1, words.length, -1L);
    blocks = new long[words.length / BLOCK_WORDS];
    long excess = 0;
    for (int block = 0; block < blocks.length; block++) {
      blocks[block] =
          (excess << Integer.SIZE) | -ExcessScan.minimum(words, start(block), BLOCK - 1);
      for (int i = 0; i < BLOCK_WORDS; i++) {
        excess += 2L * Long.bitCount(words[block * BLOCK_WORDS + i]) - Long.SIZE;
      }
    }
    int groups = (blocks.length + GROUP - 1) >>> GROUP_SHIFT;
    spans = new int[Bits.width(groups)][];
    spans[0] = new int[groups];
    Arrays.setAll(
        spans[0], g -> blockOf(scanBlocks(g * GROUP, Math.min(blocks.length, (g + 1) * GROUP))));
    for (int level = 1; level < spans.length; level++) {
      int[] halves = spans[level - 1];
      int half = 1 << (level - 1);
      spans[level] = new int[groups - 2 * half + 1];
      Arrays.setAll(
          spans[level], g -> blockOf(Math.min(blockKey(halves[g]), blockKey(halves[g + half]))));
    }
    sample(rank(length), blocks.length);
  }

  static long positionOf(long key) {
    return ~key & POSITION_MASK;
  }

  static long excessOf(long key) {
    return (key >> POSITION_BITS) + EXCESS_BIAS;
  }

  private static int blockOf(long key) {
    return (int) (positionOf(key) >>> BLOCK_SHIFT);
  }

  private static long start(int block) {
    return (long) block << BLOCK_SHIFT;
  }

  private static long key(long from, long excess, int packedMinimum) {
    long minimum = excess - (-packedMinimum >>> ExcessScan.OFFSET_BITS);
    long position = from + (-packedMinimum & ExcessScan.OFFSET_MASK);
    return ((minimum - EXCESS_BIAS) << POSITION_BITS) + (POSITION_MASK - position);
  }

  private long blockExcess(int block) {
    return blocks[block] >>> Integer.SIZE;
  }

  private long blockKey(int block) {
    return key(start(block), blockExcess(block), -(int) blocks[block]);
  }

  private long blockMinimum(int block) {
    return blockExcess(block) - ((int) blocks[block] >>> ExcessScan.OFFSET_BITS);
  }

  @Override
  long word(int index) {
    return words[index];
  }

  @Override
  long onesBeforeBlock(int block) {
    return (start(block) + blockExcess(block)) >>> 1;
  }

  boolean bit(long position) {
    return Bits.get(words, position);
  }

  long excess(long position) {
    return 2 * rank(position) - position;
  }

  /** Returns the key of the rightmost minimum in {@code [from, last]}. */
  long minimum(long from, long excessAtFrom, long last) {
    int left = (int) (from >>> BLOCK_SHIFT);
    int right = (int) (last >>> BLOCK_SHIFT);
    if (left == right) {
      return scan(from, excessAtFrom, last);
    }
    long best = minimumOfBlocks(left + 1, right);
    // An edge block is scanned only if its own minimum wins and lies outside the range.
    long key = blockKey(right);
    if (key < best) {
      best =
          positionOf(key) <= last
              ? key
              : Math.min(best, scan(start(right), blockExcess(right), last));
    }
    key = blockKey(left);
    if (key < best) {
      best =
          positionOf(key) >= from
              ? key
              : Math.min(best, scan(from, excessAtFrom, start(left + 1) - 1));
    }
    return best;
  }

  private long scan(long from, long excess, long last) {
    return key(from, excess, ExcessScan.minimum(words, from, (int) (last - from)));
  }

  private long minimumOfBlocks(int from, int to) {
    int first = (from >>> GROUP_SHIFT) + 1;
    int end = to >>> GROUP_SHIFT;
    if (first >= end) {
      return scanBlocks(from, to);
    }
    int level = Bits.width(end - first) - 1;
    long best = Math.min(blockKey(spans[level][first]), blockKey(spans[level][end - (1 << level)]));
    if (blockKey(spans[0][first - 1]) < best) {
      best = Math.min(best, scanBlocks(from, first << GROUP_SHIFT));
    }
    if (blockKey(spans[0][end]) < best) {
      best = Math.min(best, scanBlocks(end << GROUP_SHIFT, to));
    }
    return best;
  }

  private long scanBlocks(int from, int to) {
    long best = Long.MAX_VALUE;
    for (int block = from; block < to; block++) {
      best = Math.min(best, blockKey(block));
    }
    return best;
  }

  /** Returns the first position after {@code from} whose excess is lower. There must be one. */
  long nextLower(long from) {
    int block = (int) (from >>> BLOCK_SHIFT) + 1;
    long found = ExcessScan.forward(words, from, start(block), 1);
    if (found >= 0) {
      return found;
    }
    long target = excess(from) - 1;
    while (block % GROUP != 0 && blockMinimum(block) > target) {
      block++;
    }
    if (block % GROUP == 0) {
      int group = block >>> GROUP_SHIFT;
      for (int level = spans.length - 1; level >= 0; level--) {
        if (group < spans[level].length && blockMinimum(spans[level][group]) > target) {
          group += 1 << level;
        }
      }
      block = group << GROUP_SHIFT;
      while (blockMinimum(block) > target) {
        block++;
      }
    }
    int drop = (int) (blockExcess(block) - target);
    return ExcessScan.forward(words, start(block), start(block + 1), drop);
  }

  /** Returns the last position up to {@code from} whose excess is {@code drop} lower. */
  long previousLower(long from, int drop) {
    int end = (int) (from >>> BLOCK_SHIFT);
    long found = ExcessScan.backward(words, from, start(end), drop);
    if (found >= 0) {
      return found;
    }
    long target = excess(from) - drop;
    while (end % GROUP != 0 && blockMinimum(end - 1) > target) {
      end--;
    }
    if (end % GROUP == 0) {
      int group = end >>> GROUP_SHIFT;
      for (int level = spans.length - 1; level >= 0; level--) {
        if (group >= 1 << level && blockMinimum(spans[level][group - (1 << level)]) > target) {
          group -= 1 << level;
        }
      }
      end = group << GROUP_SHIFT;
      while (blockMinimum(end - 1) > target) {
        end--;
      }
    }
    return ExcessScan.backward(
        words, start(end), start(end - 1), (int) (blockExcess(end) - target));
  }

  Space space() {
    long cells = Arrays.stream(spans).mapToLong(level -> level.length).sum();
    return Space.of(
        "parentheses",
        Space.of("bits", words),
        Space.of("block minima", blocks),
        Space.of("sparse table", cells * Integer.SIZE),
        sampleSpace());
  }
}
