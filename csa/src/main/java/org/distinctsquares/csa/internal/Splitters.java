package org.distinctsquares.csa.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Suffixes that cut the sorted order into buckets of about one size. Bucket b holds the suffixes
 * after splitter b - 1, up to and including splitter b; the last bucket has no splitter.
 *
 * <p>They are drawn at random and compared in full, so the sizes do not depend on the text.
 */
final class Splitters {
  /** With so many draws to a bucket, one in a million is four times as large as expected. */
  private static final int DRAWS_PER_BUCKET = 8;

  private final SuffixComparator order;
  private final int[] positions;
  private final long[] keys;

  Splitters(SuffixComparator order, Suffixes suffixes, int bucketSize) {
    this.order = order;
    int stride = Math.max(1, bucketSize / DRAWS_PER_BUCKET);
    int drawsPerBucket = bucketSize / stride;
    positions = new int[Math.max(0, suffixes.size() / (stride * drawsPerBucket) - 1)];
    int[] draws = new int[positions.length == 0 ? 0 : suffixes.size() / stride];
    SplittableRandom random = new SplittableRandom(suffixes.size());
    Arrays.setAll(draws, i -> suffixes.position(i * stride + random.nextInt(stride)));
    IntArrays.mergeSort(draws, order);
    Arrays.setAll(positions, b -> draws[(b + 1) * drawsPerBucket - 1]);
    keys = Arrays.stream(positions).mapToLong(order::key).toArray();
  }

  int buckets() {
    return positions.length + 1;
  }

  /** Returns the last suffix of any bucket but the last. */
  int position(int bucket) {
    return positions[bucket];
  }

  /** No suffix in this bucket or a later one has a smaller key. */
  long leastKey(int bucket) {
    return bucket == 0 ? 0 : keys[bucket - 1];
  }

  /** No suffix in this bucket or an earlier one has a greater key. */
  long mostKey(int bucket) {
    return bucket == keys.length ? Long.MAX_VALUE : keys[bucket];
  }

  /**
   * Finds the buckets of suffixes, as far as they are in {@code [first, end)}. The others get some
   * number outside that range.
   */
  void classify(int[] suffixes, int count, int first, int end, int[] buckets) {
    int from = Math.max(0, first - 1);
    int to = Math.min(keys.length, end);
    if (from == to) {
      Arrays.fill(buckets, 0, count, first);
      return;
    }
    for (int k = 0; k < count; k++) {
      buckets[k] = firstAtLeast(order.key(suffixes[k]), from, to);
    }
    for (int k = 0; k < count; k++) {
      int bucket = buckets[k];
      if (bucket < to && keys[bucket] == order.key(suffixes[k])) {
        buckets[k] =
            amongEqualKeys(suffixes[k], bucket, firstAtLeast(keys[bucket] + 1, bucket, to));
      }
    }
  }

  /** Has no branch on a key, so that the searches for different suffixes overlap. */
  private int firstAtLeast(long key, int from, int to) {
    int first = from;
    for (int count = to - from; count > 1; count -= count >>> 1) {
      int half = count >>> 1;
      first += half & (int) ((keys[first + half - 1] - key) >> 63);
    }
    return first + (int) ((keys[first] - key) >>> 63);
  }

  /** Tries both ends first: in a text with few keys, most suffixes belong to another chunk. */
  private int amongEqualKeys(int suffix, int from, int to) {
    if (order.compare(suffix, positions[from]) <= 0) {
      return from;
    }
    int low = from + 1;
    int high = to;
    for (int middle = high - 1; low < high; middle = (low + high) >>> 1) {
      if (order.compare(suffix, positions[middle]) <= 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
