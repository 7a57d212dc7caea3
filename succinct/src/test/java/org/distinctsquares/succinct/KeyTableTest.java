package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTableTest {
  /** The last length needs several of the longest spans, as an index of 2^31 bits does. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 31, 32, 33, 65_535, 65_536, 300_000})
  void agreesWithScanning(int n) {
    Random random = new Random(n);
    long[] keys = random.longs(n).toArray();
    KeyTable table = new KeyTable(keys);
    for (int trial = 0; trial < 60; trial++) {
      int from = trial % 3 == 0 ? 0 : random.nextInt(n);
      int to = trial % 2 == 0 ? n : from + 1 + random.nextInt(n - from);
      int best = from;
      for (int i = from; i < to; i++) {
        best = keys[i] < keys[best] ? i : best;
      }
      assertEquals(keys[best], table.minimum(from, to));
      assertEquals(best, table.nextAtMost(from, keys[best]));
      assertEquals(best, table.previousAtMost(to, keys[best]));
    }
  }

  @Test
  void searchesCrossSeveralOfTheLongestSpans() {
    long[] keys = new long[300_000];
    keys[0] = -1;
    keys[keys.length - 1] = -1;
    KeyTable table = new KeyTable(keys);
    assertEquals(keys.length - 1, table.nextAtMost(1, -1));
    assertEquals(0, table.previousAtMost(keys.length - 1, -1));
  }
}
