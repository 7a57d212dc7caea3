package org.distinctsquares.tree;

import it.unimi.dsi.fastutil.longs.LongIterators;
import it.unimi.dsi.sux4j.util.EliasFanoMonotoneLongBigList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Lists in Elias-Fano coding, with constant-time access. Each list is shifted above the one before,
 * so that together they are one increasing sequence.
 */
final class EliasFanoLists implements IntLists {
  private final long valueLimit;
  private final EliasFanoMonotoneLongBigList begins;
  private final EliasFanoMonotoneLongBigList entries;

  /** Encodes lists whose keys and values are below {@code limit}. */
  EliasFanoLists(PlainLists plain, int limit) {
    valueLimit = limit;
    int size = plain.size();
    begins = encode(limit + 1, size + 1, IntStream.rangeClosed(0, limit).mapToLong(plain::begin));
    long lists = IntStream.range(0, limit).filter(key -> !plain.isEmpty(key)).count();
    long[] shift = {-valueLimit};
    LongStream shifted =
        IntStream.range(0, size)
            .mapToLong(
                i -> {
                  shift[0] += i == plain.begin(plain.key(i)) ? valueLimit : 0;
                  return shift[0] + plain.value(i);
                });
    entries = encode(size, lists * valueLimit + 1, shifted);
  }

  private static EliasFanoMonotoneLongBigList encode(int count, long bound, LongStream values) {
    return new EliasFanoMonotoneLongBigList(
        count, bound, LongIterators.asLongIterator(values.iterator()));
  }

  @Override
  public int begin(int key) {
    return (int) begins.getLong(key);
  }

  @Override
  public int value(int index) {
    return (int) (entries.getLong(index) % valueLimit);
  }
}
