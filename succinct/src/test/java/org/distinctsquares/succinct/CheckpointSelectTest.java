package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointSelectTest {
  private static long checkedBits(int[] values) {
    SuccinctLengths lengths = SuccinctLengths.of(IntArray.of(values));
    assertArrayEquals(values, IntStream.range(0, values.length).map(lengths::get).toArray());
    long bits = lengths.space().bits();
    assertTrue(bits <= 2.191 * values.length + 96, bits + " bits for " + values.length);
    return bits;
  }

  /** The costliest input has one gap in a block, late in it and just long enough for an extra. */
  @Test
  void staysWithinItsBoundOnTheCostliestGaps() {
    int n = 1_000_000;
    long most = 0;
    for (int gap : new int[] {1216, 1280, 1281, 1344, 1536, 4096, 65_536, n}) {
      for (int place : new int[] {1, 255}) {
        int[] values = LengthArrays.withJumps(n, i -> i % 256 == place ? gap : 0);
        most = Math.max(most, checkedBits(values));
      }
    }
    assertTrue(most > 2.18 * n, "the inputs should come near the bound, but took " + most);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 127, 128, 129, 254, 255})
  void oneGapAtEachBoundary(int place) {
    for (int gap : new int[] {1, 64, 1023, 1024, 1025, 1280, 1471, 1472, 1535, 1536, 1537, 3000}) {
      checkedBits(LengthArrays.withJumps(4000, i -> i == 0 ? 600 : i == 256 + place ? gap : 0));
    }
  }

  @Test
  void everyOneOfABlockIsACheckpoint() {
    checkedBits(LengthArrays.withJumps(1_000_000, i -> i < 600 ? 1600 : 0));
  }
}
