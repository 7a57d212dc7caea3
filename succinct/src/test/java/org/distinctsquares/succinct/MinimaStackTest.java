package org.distinctsquares.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MinimaStackTest {
  /** Climbs and falls of all sizes cross the border between the plain part and the deep one. */
  @Property(tries = 60, seed = "5")
  void popsAsAPlainStackDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = new int[40 * MinimaStack.BATCH];
    int leg = 1 + random.nextInt(6000);
    int fall = 1 << random.nextInt(13);
    for (int i = 1; i < values.length; i++) {
      values[i] = values[i - 1] + (i / leg % 3 == 2 ? -random.nextInt(fall + 1) : 1);
    }
    int[] accesses = {0};
    MinimaStack stack =
        new MinimaStack(
            IntArray.of(
                values.length,
                i -> {
                  accesses[0]++;
                  return values[i];
                }));
    IntArrayList plain = new IntArrayList();
    for (int first = 0; first < values.length; first += MinimaStack.BATCH) {
      int[] pops = Arrays.copyOfRange(values, first, first + MinimaStack.BATCH);
      stack.pushAll(first, pops, pops.length);
      for (int i = 0; i < pops.length; i++) {
        int before = plain.size();
        while (!plain.isEmpty() && plain.topInt() > values[first + i]) {
          plain.popInt();
        }
        assertEquals(before - plain.size(), pops[i]);
        plain.push(values[first + i]);
      }
    }
    assertTrue(accesses[0] <= values.length);
  }
}
