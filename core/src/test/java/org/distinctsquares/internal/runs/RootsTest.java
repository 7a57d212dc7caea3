package org.distinctsquares.internal.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class RootsTest {
  private static boolean hasPeriod(int[] word, int period) {
    return BruteForce.lce(word, 0, period) == word.length - period;
  }

  /** Visits the primitive words, each with a text that repeats it from position 1 on. */
  private static void allRoots(BiConsumer<int[], Symbols> visitor) {
    Words.allShort(
        11,
        7,
        root -> {
          int p = root.length;
          if (p > 0 && IntStream.range(1, p).noneMatch(d -> p % d == 0 && hasPeriod(root, d))) {
            visitor.accept(root, Symbols.copy(5 * p + 1, i -> i == 0 ? 0 : root[(i - 1) % p]));
          }
        });
  }

  @Test
  void leastRotationIsTheLeastOfAll() {
    allRoots(
        (root, text) -> {
          int p = root.length;
          Comparator<Integer> byRotation =
              Comparator.comparing(
                  start -> IntStream.range(start, start + p).map(text::at).toArray(),
                  Arrays::compare);
          int least = IntStream.rangeClosed(1, p).boxed().min(byRotation).orElseThrow();
          assertEquals(least, Roots.leastRotation(text, 1, p));
        });
  }

  @Test
  void shortPeriodFindsTheRootOfFourCopies() {
    allRoots(
        (root, text) -> {
          for (int to = 4 * root.length + 1; to <= text.length(); to++) {
            assertEquals(root.length, Roots.shortPeriod(text, 1, to));
          }
        });
  }
}
