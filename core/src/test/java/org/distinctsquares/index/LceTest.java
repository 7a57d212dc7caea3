package org.distinctsquares.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Text;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class LceTest {
  @Property(tries = 100, seed = "5")
  void extensions(@ForAll long seed) {
    int[] word = Words.random(seed, 200);
    int n = word.length;
    int[] reversed = IntStream.range(0, n).map(i -> word[n - 1 - i]).toArray();
    for (Lce lce : List.of(Lce.of(Words.text(word)), Lce.scanning(Words.text(word)))) {
      for (int i = 0; i <= n; i++) {
        for (int j = 0; j <= n; j++) {
          assertEquals(BruteForce.lce(word, i, j), lce.forward(i, j));
          assertEquals(BruteForce.lce(reversed, n - i, n - j), lce.backward(i, j));
        }
      }
    }
  }

  @Test
  void integerTextsCompareRightPastTwoGibibytes() {
    int far = (1 << 29) + 10;
    int[] symbols = new int[far + 200];
    symbols[far + 100] = 1;
    assertEquals(100, Lce.scanning(Text.of(symbols)).forward(0, far));
  }
}
