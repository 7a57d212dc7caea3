package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuccinctLengthsTest {
  private static void check(int[] values) {
    for (SelectKind kind : SelectKind.values()) {
      SuccinctLengths lengths = SuccinctLengths.of(IntArray.of(values), kind);
      assertArrayEquals(values, lengths.toArray());
      assertArrayEquals(
          values, IntStream.range(0, values.length).map(lengths::get).toArray(), kind.name());
      assertArrayEquals(
          values, SuccinctLengths.fromWords(values.length, lengths.toWords(), kind).toArray());
    }
  }

  @Test
  void acceptsExactlyTheLegalShortArrays() {
    for (int code = 0; code < 6 * 6 * 6 * 6; code++) {
      int[] v = {code % 6 - 1, code / 6 % 6 - 1, code / 36 % 6 - 1, code / 216 - 1};
      if (IntStream.range(0, 4)
          .allMatch(i -> v[i] >= 0 && v[i] <= 4 - i && (i == 0 || v[i] >= v[i - 1] - 1))) {
        check(v);
      } else {
        assertThrows(
            IllegalArgumentException.class,
            () -> SuccinctLengths.of(IntArray.of(v), SelectKind.SIMPLE));
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void randomArraysWithLongJumps(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = new int[random.nextInt(1 << random.nextInt(20))];
    int rarity = 1 + random.nextInt(1 << random.nextInt(16));
    for (int i = 0; i < values.length; i++) {
      int least = i == 0 ? 0 : Math.max(0, values[i - 1] - 1);
      int jump = random.nextInt(rarity) == 0 ? random.nextInt(4 * rarity) : 0;
      values[i] = Math.min(values.length - i, least + jump);
    }
    check(values);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 31, 32, 33, 64, 256, 512, 4096, 8192, 200_000})
  void extremes(int n) {
    check(new int[n]);
    check(IntStream.range(0, n).map(i -> i == 0 ? 0 : n - i).toArray());
  }

  @Test
  void builderWantsExactlyItsLength() {
    SuccinctLengths.Builder builder = SuccinctLengths.builder(1);
    assertThrows(IllegalStateException.class, builder::build);
    builder.add(0);
    assertThrows(IllegalStateException.class, () -> builder.add(0));
    assertThrows(IndexOutOfBoundsException.class, () -> builder.build().get(1));
  }
}
