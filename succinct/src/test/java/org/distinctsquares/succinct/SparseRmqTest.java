package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseRmqTest {
  private static SizedRmq rmq(int[] values) {
    return SuccinctLengths.of(IntArray.of(values)).sparse().rmq();
  }

  @Test
  void allShortArrays() {
    LengthArrays.forAll(
        7,
        values -> {
          List<Rmq> rmq = List.of(rmq(values));
          IntStream.range(0, 7).forEach(from -> RmqTest.checkFrom(values, rmq, from, 1));
        });
  }

  @Property(tries = 60, seed = "4")
  void randomArraysInBothForms(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = LengthArrays.random(random, 17);
    List<Rmq> both = List.of(rmq(values), SuccinctLengths.of(IntArray.of(values)).rmq());
    for (int trial = 0; trial < 10 && values.length > 0; trial++) {
      RmqTest.checkFrom(values, both, random.nextInt(values.length), 1 + values.length / 1000);
    }
  }

  @Test
  void itsSizeFollowsTheRuns() {
    long few = rmq(LengthArrays.withJumps(2000, i -> i % 2 == 0 ? 2 : 0)).space().bits();
    int[] stretched = LengthArrays.withJumps(1_000_000, i -> i % 1000 == 0 ? 1000 : 0);
    assertEquals(few, rmq(stretched).space().bits());
  }

  @Test
  void refusesEmptyAndOutsideRanges() {
    Rmq rmq = rmq(new int[] {2, 1});
    assertThrows(IndexOutOfBoundsException.class, () -> rmq.argMin(1, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> rmq.argMin(0, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> rmq(new int[0]).argMin(0, 1));
  }
}
