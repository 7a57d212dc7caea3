package org.distinctsquares.internal.pool;

import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class RootClassesTest {
  @Test
  void readingAndTheIndexBothFindTheLyndonRoots() {
    Words.allShort(10, 5, RootClassesTest::check);
    Words.hard(80).forEach(RootClassesTest::check);
    IntStream.range(0, 60).forEach(seed -> check(Words.random(seed, 80)));
  }

  /** Takes every occurrence of a square as a block. */
  private static void check(int[] word) {
    Blocks blocks = new Blocks();
    for (int start = 0; start < word.length; start++) {
      for (int p = 1; start + 2 * p <= word.length; p++) {
        if (BruteForce.lce(word, start, start + p) >= p) {
          blocks.add(new Block(0, start, start, 1, p, p, 1, 1));
        }
      }
    }
    for (long budget : new long[] {-1, Long.MAX_VALUE}) {
      RootClasses classes = RootClasses.within(budget, blocks, Symbols.of(Words.text(word)));
      Map<IntArrayList, Integer> latest = new HashMap<>();
      for (int index = 0; index < blocks.size(); index++) {
        Block block = blocks.get(index);
        IntArrayList root = lyndonRoot(word, block.start(), block.period());
        assertEquals(root.size(), classes.rootLength(index));
        int toRoot = root.size() - classes.rotation(index, block.start());
        int at = block.start() + toRoot;
        assertEquals(root, BruteForce.slice(word, at, at + root.size()));
        Integer previous = latest.put(root, index);
        assertEquals(previous == null, classes.isFirst(index));
        if (previous != null) {
          assertEquals(index, classes.next(previous));
        }
      }
      latest.values().forEach(last -> assertEquals(RootClasses.END, classes.next(last)));
    }
  }

  private static IntArrayList lyndonRoot(int[] word, int start, int period) {
    int length =
        IntStream.rangeClosed(1, period)
            .filter(d -> period % d == 0 && BruteForce.lce(word, start, start + d) >= period)
            .findFirst()
            .orElseThrow();
    return IntStream.range(start, start + length)
        .mapToObj(at -> BruteForce.slice(word, at, at + length))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
