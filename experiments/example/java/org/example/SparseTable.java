package org.example;

import java.util.Objects;
import org.distinctsquares.succinct.Rmq;

/** An RMQ on blocks of b values: O(b) time, and O((n / b) log n) words beside the array. */
final class SparseTable implements Rmq {
  private final int[] values;
  private final int blockLength;

  /** {@code minima[k][i]} is the leftmost minimum of the 2^k blocks from block i. */
  private final int[][] minima;

  SparseTable(int[] values, int blockLength) {
    this.values = values;
    this.blockLength = blockLength;
    int blocks = values.length / blockLength;
    minima = new int[log2(blocks) + 1][];
    for (int k = 0; k < minima.length; k++) {
      minima[k] = new int[blocks - (1 << k) + 1];
      for (int i = 0; i < minima[k].length; i++) {
        minima[k][i] =
            k == 0
                ? scan(i * blockLength, i * blockLength, (i + 1) * blockLength)
                : better(minima[k - 1][i], minima[k - 1][i + (1 << (k - 1))]);
      }
    }
  }

  @Override
  public int argMin(int from, int to) {
    Objects.checkIndex(from, to);
    int firstBlock = from / blockLength + 1;
    int endBlock = to / blockLength;
    if (firstBlock >= endBlock) {
      return scan(from, from, to);
    }
    int k = log2(endBlock - firstBlock);
    int head = scan(from, from, firstBlock * blockLength);
    int middle = better(minima[k][firstBlock], minima[k][endBlock - (1 << k)]);
    return scan(better(head, middle), endBlock * blockLength, to);
  }

  private int scan(int best, int from, int to) {
    for (int i = from; i < to; i++) {
      best = better(best, i);
    }
    return best;
  }

  /** A tie goes to the left. */
  private int better(int left, int right) {
    return values[right] < values[left] ? right : left;
  }

  /** Rounds down, and is -1 for 0. */
  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }
}
