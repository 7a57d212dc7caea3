package org.distinctsquares.succinct.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.distinctsquares.succinct.Rmq;
import org.distinctsquares.succinct.Sized;
import org.distinctsquares.succinct.Space;

/** A block sparse table over an array that may grow at its end, in amortized constant time. */
public final class GrowingRmq implements Rmq, Sized {
  private static final int BLOCK_BITS = 6;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final IntUnaryOperator values;

  /** Each block's minimum as a key: the value above the index, so that ties go left. */
  private long[] minima;

  /** {@code spans[k - 1][b]} is the best of the 2^k blocks that end with block b. */
  private final int[][] spans = new int[Integer.SIZE][0];

  private int blocks;
  private int length;

  /** Starts empty, with room for {@code capacity} values. */
  public GrowingRmq(IntUnaryOperator values, int capacity) {
    this.values = values;
    minima = new long[capacity >>> BLOCK_BITS];
  }

  /** Takes in the values up to {@code newLength}. */
  public void extendTo(int newLength) {
    length = newLength;
    while (blocks < length >>> BLOCK_BITS) {
      int block = blocks++;
      if (block == minima.length) {
        minima = Arrays.copyOf(minima, 2 * block + 1);
      }
      minima[block] = scan(block << BLOCK_BITS, blocks << BLOCK_BITS);
      int best = block;
      for (int level = 1; 1 << level <= blocks; level++) {
        int other = span(level - 1, block - (1 << (level - 1)));
        best = minima[other] < minima[best] ? other : best;
        if (spans[level - 1].length <= block) {
          spans[level - 1] = Arrays.copyOf(spans[level - 1], minima.length);
        }
        spans[level - 1][block] = best;
      }
    }
  }

  @Override
  public int argMin(int from, int to) {
    Checks.nonEmptyRange(from, to, length);
    int first = (from >>> BLOCK_BITS) + 1;
    int end = to >>> BLOCK_BITS;
    if (first >= end) {
      return (int) scan(from, to);
    }
    int level = 31 - Integer.numberOfLeadingZeros(end - first);
    long best =
        Math.min(minima[span(level, first + (1 << level) - 1)], minima[span(level, end - 1)]);
    // An edge block whose own minimum loses needs no scan, which spares most long queries both.
    if (minima[first - 1] < best) {
      best = Math.min(best, scan(from, first << BLOCK_BITS));
    }
    if (to % BLOCK != 0 && (end == blocks || minima[end] < best)) {
      best = Math.min(best, scan(end << BLOCK_BITS, to));
    }
    return (int) best;
  }

  private int span(int level, int lastBlock) {
    return level == 0 ? lastBlock : spans[level - 1][lastBlock];
  }

  private long scan(int from, int to) {
    long best = Long.MAX_VALUE;
    for (int i = from; i < to; i++) {
      best = Math.min(best, ((long) values.applyAsInt(i) << Integer.SIZE) | i);
    }
    return best;
  }

  @Override
  public Space space() {
    long cells = Arrays.stream(spans).mapToLong(level -> level.length).sum();
    return Space.of(
        "block RMQ",
        Space.of("block minima", minima),
        Space.of("sparse table", cells * Integer.SIZE));
  }
}
