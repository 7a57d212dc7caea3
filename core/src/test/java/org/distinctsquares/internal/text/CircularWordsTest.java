package org.distinctsquares.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.distinctsquares.Engine;
import org.distinctsquares.SquareList;
import org.distinctsquares.Squares;
import org.distinctsquares.oracle.PooledSquares;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class CircularWordsTest {
  private static final List<Engine> ENGINES = List.of(Engine.auto(), Engine.lz(), Engine.runs());

  private static void check(int[] word, UnaryOperator<Squares> filter) {
    Squares search = filter.apply(Squares.of(Words.text(word)).withCircular(true));
    SquareList expected = PooledSquares.powers(word, search);
    for (Engine engine : ENGINES) {
      assertEquals(expected, search.withEngine(engine).list(), () -> Arrays.toString(word));
      assertEquals(expected.size(), search.withEngine(engine).count());
    }
  }

  @Test
  void aSquareMayCrossTheCut() {
    assertEquals("[(8, 3)]", Squares.of("ACGTGCATACG").withCircular(true).list().toString());
  }

  @Test
  void allShortWords() {
    Words.allShort(10, 6, word -> check(word, search -> search));
  }

  @Test
  void everyFilter() {
    for (int seed = 0; seed < 150; seed++) {
      int[] word = Words.random(seed, 50);
      check(word, search -> search.withExponent(3));
      check(word, search -> search.withPrimitiveOnly(true));
      check(word, search -> search.withPeriods(3, 7));
      check(word, search -> search.withExponent(Integer.MAX_VALUE));
    }
  }

  /** Unique ends shorten the overhang, so plant powers around that limit at every cut. */
  @Test
  void everyCutThroughAPowerInNoise() {
    Random random = new Random(1);
    for (int exponent = 2; exponent <= 3; exponent++) {
      for (int period = 1; period <= 14; period++) {
        int[] noise = random.ints(600).toArray();
        System.arraycopy(noise, 0, noise, period, period);
        System.arraycopy(noise, 0, noise, (exponent - 1) * period, period);
        for (int cut = 1; cut < exponent * period; cut++) {
          int[] word = PooledSquares.root(noise, cut, noise.length).toIntArray();
          assertEquals(
              "[(" + (noise.length - cut) + ", " + period + ")]",
              Squares.of(word).withExponent(exponent).withCircular(true).list().toString());
        }
      }
    }
  }

  @Test
  void uniqueEndsKeepTheCopyShort() {
    int[] word = new Random(1).ints(100_000, 0, 4).toArray();
    Search unrolled = CircularWords.unroll(Search.allSquares(Symbols.of(word, word.length)));
    assertTrue(unrolled.text().length() < 103_200);
  }
}
