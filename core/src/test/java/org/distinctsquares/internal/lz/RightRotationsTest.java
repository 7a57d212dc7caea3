package org.distinctsquares.internal.lz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RightRotationsTest {
  /** Long stretches just at the threshold use up the jumps, so that the range minima decide. */
  @Property(tries = 200, seed = "16")
  void reportsExactlyTheStartsWithASmallLpfInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int rarity = 1 + random.nextInt(200);
    int[] lpf = IntStream.range(0, 2000).map(i -> random.nextInt(rarity) == 0 ? 9 : 10).toArray();
    int from = random.nextInt(1000);
    int to = from + random.nextInt(1000);
    IntArrayList starts = new IntArrayList();
    new RightRotations(
            i -> lpf[i], RightRotations.minimaOf(lpf), 2, (start, period) -> starts.add(start))
        .reportLeftmost(from, to, 5);
    assertArrayEquals(
        IntStream.range(from, to).filter(i -> lpf[i] < 10).toArray(), starts.toIntArray());
  }
}
