package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Arrays that obey the invariant of {@link SuccinctLengths}. */
final class LengthArrays {
  private LengthArrays() {}

  /** Returns the array that exceeds its least legal value at i by {@code jumpAt(i)}, if it can. */
  static int[] withJumps(int n, IntUnaryOperator jumpAt) {
    int[] values = new int[n];
    for (int i = 0; i < n; i++) {
      long least = i == 0 ? 0 : Math.max(0, values[i - 1] - 1);
      values[i] = (int) Math.min(n - i, least + jumpAt.applyAsInt(i));
    }
    return values;
  }

  /** Returns up to 2^maxBits values, in stretches with rare long jumps or frequent short ones. */
  static int[] random(Random random, int maxBits) {
    int[] rarities = random.ints(4, 0, 14).map(bits -> 1 + random.nextInt(1 << bits)).toArray();
    int stretch = 1 + random.nextInt(20_000);
    return withJumps(
        random.nextInt(1 << (1 + random.nextInt(maxBits))),
        i -> {
          int rarity = rarities[i / stretch % rarities.length];
          return random.nextInt(rarity) == 0 ? random.nextInt(3 * rarity) : 0;
        });
  }

  /** Visits every legal array of n values. */
  static void forAll(int n, Consumer<int[]> action) {
    extend(new int[n], 0, action);
  }

  private static void extend(int[] values, int i, Consumer<int[]> action) {
    if (i == values.length) {
      action.accept(values.clone());
      return;
    }
    for (values[i] = i == 0 ? 0 : Math.max(0, values[i - 1] - 1);
        values[i] <= values.length - i;
        values[i]++) {
      extend(values, i + 1, action);
    }
  }

  static boolean isLegal(int[] v) {
    return IntStream.range(0, v.length)
        .allMatch(i -> v[i] >= 0 && v[i] <= v.length - i && (i == 0 || v[i] >= v[i - 1] - 1));
  }

  static int irreducibleCount(int[] v) {
    return (int) IntStream.range(0, v.length).filter(i -> i == 0 || v[i] != v[i - 1] - 1).count();
  }

  /** Checks both ways to read {@code actual}. */
  static void assertHolds(int[] expected, IntArray actual) {
    assertArrayEquals(expected, IntStream.range(0, actual.length()).map(actual::get).toArray());
    PrimitiveIterator.OfInt cursor = actual.cursor();
    for (int value : expected) {
      assertTrue(cursor.hasNext());
      assertEquals(value, cursor.nextInt());
    }
    assertFalse(cursor.hasNext());
    assertThrows(NoSuchElementException.class, cursor::nextInt);
  }
}
