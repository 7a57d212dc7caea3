package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RmqTest {
  private static List<Rmq> implementations(int[] values) {
    return List.of(BlockRmq.of(IntArray.of(values)), SuccinctRmq.of(IntArray.of(values)));
  }

  static void checkFrom(int[] values, List<Rmq> all, int from, int stride) {
    int best = from;
    for (int last = from; last < values.length; last++) {
      best = values[last] < values[best] ? last : best;
      if (last % stride == 0 || last - from < 70) {
        for (Rmq rmq : all) {
          assertEquals(best, rmq.argMin(from, last + 1));
        }
      }
    }
  }

  @Test
  void allShortArrays() {
    for (int code = 0; code < 1 << 14; code++) {
      int digits = code;
      int[] values = IntStream.range(0, 7).map(i -> digits >>> (2 * i) & 3).toArray();
      List<Rmq> all = implementations(values);
      for (int from = 0; from < values.length; from++) {
        checkFrom(values, all, from, 1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 255, 256, 257, 1024, 8191, 8192, 8193, 70_000})
  void shapesAcrossBlockBoundaries(int n) {
    Random random = new Random(n);
    List<IntUnaryOperator> shapes =
        List.of(
            i -> i,
            i -> -i,
            i -> 7,
            i -> random.nextInt(),
            i -> random.nextInt(3),
            i -> i % 9001,
            i -> -(i % 20_000),
            i -> Math.abs(i - n / 2) + random.nextInt(50),
            i -> random.nextBoolean() ? Integer.MIN_VALUE : Integer.MAX_VALUE);
    for (IntUnaryOperator shape : shapes) {
      int[] values = IntStream.range(0, n).map(shape).toArray();
      List<Rmq> all = implementations(values);
      for (int trial = 0; trial < 40; trial++) {
        checkFrom(values, all, trial == 0 ? 0 : random.nextInt(n), n > 2000 ? 37 : 1);
      }
    }
  }

  /** One value breaks the order, at each border of a stretch whose descents are counted. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8191, 8192, 8193, 16_383, 16_384, 16_385, 24_575, 24_576, 32_767})
  void sortedArraysWithOneException(int place) {
    for (int slope = -1; slope <= 1; slope++) {
      for (int exception : new int[] {-100_000, (place - 1) * slope, 100_000}) {
        int step = slope;
        int[] values = IntStream.range(0, 32_768).map(i -> i * step).toArray();
        values[place] = exception;
        List<Rmq> rmq = List.of(SuccinctRmq.of(IntArray.of(values)));
        for (int from : new int[] {0, 8191, 8192, 16_384, Math.max(0, place - 1), place}) {
          checkFrom(values, rmq, from, 8191);
          checkFrom(values, rmq, from, 8192);
        }
      }
    }
  }

  /** One value pops 50,000 others, so that two select samples lie several groups apart. */
  @Test
  void wideRangesAroundALongFall() {
    int[] values = IntStream.range(0, 110_000).map(i -> i % 50_000 + i % 2 * 3).toArray();
    List<Rmq> rmq = List.of(SuccinctRmq.of(IntArray.of(values)));
    for (int from : new int[] {1, 30_000, 49_151, 49_152, 49_999, 50_000, 50_001, 50_176}) {
      checkFrom(values, rmq, from, 101);
    }
  }

  @Test
  void refusesEmptyAndOutsideRanges() {
    for (Rmq rmq : implementations(new int[] {3, 1})) {
      assertThrows(IndexOutOfBoundsException.class, () -> rmq.argMin(1, 1));
      assertThrows(IndexOutOfBoundsException.class, () -> rmq.argMin(0, 3));
      assertThrows(IndexOutOfBoundsException.class, () -> rmq.argMin(-1, 1));
    }
    for (Rmq rmq : implementations(new int[0])) {
      assertThrows(IndexOutOfBoundsException.class, () -> rmq.argMin(0, 1));
    }
  }

  @Test
  void succinctFormKeepsItsSizeAndNeedsNoArray() {
    int[] values = new Random(1).ints(1_000_000, 1, 1000).toArray();
    values[777] = 0;
    SuccinctRmq rmq = SuccinctRmq.of(IntArray.of(values));
    Arrays.fill(values, 0);
    assertEquals(777, rmq.argMin(0, values.length));
    assertTrue(rmq.space().bits() < 2.19 * values.length);
    assertEquals(rmq.space().bits(), rmq.space().parts().stream().mapToLong(Space::bits).sum());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 255, 256, 257, 8192, 8193, 100_000})
  void succinctFormKeepsItsBoundWhenEveryValuePops(int n) {
    assertTrue(SuccinctRmq.of(IntArray.of(n, i -> -i)).space().bits() <= 2.21 * n + 1000);
  }
}
