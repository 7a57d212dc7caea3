package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLengthsTest {
  private static SuccinctLengths sparse(int[] values) {
    return SuccinctLengths.of(IntArray.of(values)).sparse();
  }

  private static void check(int[] values) {
    SuccinctLengths dense = SuccinctLengths.of(IntArray.of(values));
    SuccinctLengths sparse = dense.sparse();
    assertTrue(sparse.isSparse());
    LengthArrays.assertHolds(values, sparse);
    assertArrayEquals(dense.toWords(), sparse.toWords());
    LengthArrays.assertHolds(values, SuccinctLengths.decode(sparse.encode()));

    long bits = sparse.space().bits();
    double r = Math.max(1, LengthArrays.irreducibleCount(values));
    double lg = Math.log(Math.max(1, values.length / r)) / Math.log(2);
    assertTrue(bits <= r * (2 * lg + 8) + 4096, bits + " bits for " + r + " runs");
    long least = Math.min(bits, dense.space().bits());
    assertEquals(least, dense.smallest().space().bits());
    assertEquals(least, sparse.smallest().space().bits());
    LengthArrays.assertHolds(values, sparse.smallest());
  }

  @Test
  void allShortArrays() {
    IntStream.rangeClosed(0, 6).forEach(n -> LengthArrays.forAll(n, SparseLengthsTest::check));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 127, 128, 129, 1000})
  void runCountsAndWidthsAtTheirBoundaries(int runs) {
    for (int run : new int[] {1, 2, 3, 4, 5, 64, 65}) {
      for (int extra = 0; extra < Math.min(2, run); extra++) {
        int[] values = LengthArrays.withJumps(runs * run + extra, i -> i % run == 0 ? run : 0);
        check(values);
      }
    }
    // All runs of a block share one high part.
    check(LengthArrays.withJumps(50_000, i -> i < runs ? 1 : i == runs ? 50_000 : 0));
  }

  @Property(tries = 80, seed = "3")
  void randomArrays(@ForAll long seed) {
    check(LengthArrays.random(new Random(seed), 17));
  }

  @Test
  void theLongestArrayFitsInAFewWords() {
    int n = Integer.MAX_VALUE;
    // One block with starts of width 25, and two runs: 0 at index 0, then n - 1 down to 1.
    long[] encoding = new long[4 + 2 * 27];
    encoding[0] = 1;
    encoding[1] = n;
    encoding[2] = 2;
    encoding[4] = 0b11;
    encoding[6] = 1L << 25;
    encoding[31] = 1;
    encoding[32] = 1;
    encoding[33] = ((1L << 25) - 2) << 25;
    SuccinctLengths lengths = SuccinctLengths.decode(encoding);
    assertEquals(0, lengths.get(0));
    assertEquals(n - 1, lengths.get(1));
    assertEquals(1, lengths.get(n - 1));
    assertEquals(n - 1, lengths.rmq().argMin(1, n));
    assertEquals(0, lengths.rmq().argMin(0, n));
    assertSame(lengths, lengths.smallest());
  }

  @Test
  void refusesIndicesOutsideTheArray() {
    SuccinctLengths lengths = sparse(new int[] {0, 2, 1});
    assertThrows(IndexOutOfBoundsException.class, () -> lengths.get(3));
    assertThrows(IndexOutOfBoundsException.class, () -> lengths.get(-1));
  }
}
