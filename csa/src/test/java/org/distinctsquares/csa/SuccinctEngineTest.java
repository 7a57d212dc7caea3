package org.distinctsquares.csa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Engine;
import org.distinctsquares.Squares;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class SuccinctEngineTest {
  private static void check(int[] word, Random random) {
    Squares search = Squares.of(Words.text(word)).withExponent(2 + random.nextInt(4) / 3);
    for (Engine engine :
        List.of(new SuccinctEngine(), new SuccinctEngine(Cases.sampling(random)))) {
      assertEquals(BruteForce.powers(word, search), search.withEngine(engine).list());
    }
  }

  @Test
  void allShortWords() {
    Cases.allShort(SuccinctEngineTest::check);
  }

  @Property(tries = 150, seed = "13")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 700), new Random(~seed));
  }

  @Test
  void largeTexts() {
    for (int[] word : Cases.large()) {
      Squares search = Squares.of(Words.text(word));
      assertEquals(search.list(), search.withEngine(new SuccinctEngine()).list());
    }
  }
}
