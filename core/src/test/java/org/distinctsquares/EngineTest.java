package org.distinctsquares;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.internal.runs.PeriodicWords;
import org.distinctsquares.internal.runs.RunsEngine;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static final List<Engine> ENGINES =
      List.of(
          Engine.auto(),
          Engine.lz(),
          Engine.runs(),
          (search, sink) -> RunsEngine.findWithIndex(search.search(), sink));

  private static void checkEngines(SquareList expected, Squares search) {
    for (Engine engine : ENGINES) {
      assertEquals(expected, search.withEngine(engine).list(), "engine " + ENGINES.indexOf(engine));
    }
  }

  private static void check(int[] word) {
    SquareList expected = BruteForce.squares(word);
    Text text = Words.text(word);
    checkEngines(expected, Squares.of(text));
    assertTrue(expected.size() <= word.length - Arrays.stream(word).distinct().count());
  }

  @Test
  void allShortWords() {
    Words.allShort(14, 9, EngineTest::check);
  }

  @Test
  void powersOfAllShortWords() {
    Words.allShort(
        12,
        7,
        word -> {
          Squares search = Squares.of(Words.text(word));

          for (Squares variant :
              List.of(
                  search.withExponent(3),
                  search.withPrimitiveOnly(true),
                  search.withExponent(4).withPrimitiveOnly(true),
                  search.withPeriods(2, 3))) {
            checkEngines(BruteForce.powers(word, variant), variant);
          }
        });
  }

  @Property(tries = 400, seed = "6")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 900));
  }

  private static Squares randomSearch(int[] word, long seed) {
    Random random = new Random(~seed);
    int least = 1 + random.nextInt(1 << random.nextInt(8));
    return Squares.of(Words.text(word))
        .withPeriods(least, random.nextBoolean() ? Integer.MAX_VALUE : least + random.nextInt(300))
        .withExponent(2 + random.nextInt(1 << random.nextInt(4)))
        .withPrimitiveOnly(random.nextBoolean());
  }

  @Property(tries = 400, seed = "7")
  void randomSearches(@ForAll long seed) {
    int[] word = Words.random(seed, 700);
    Squares search = randomSearch(word, seed);
    checkEngines(BruteForce.powers(word, search), search);
  }

  @Property(tries = 200, seed = "9")
  void brokenRepeats(@ForAll long seed) {
    int[] word = PeriodicWords.random(seed, 1500);
    Squares search = seed % 2 == 0 ? Squares.of(Words.text(word)) : randomSearch(word, seed);
    checkEngines(BruteForce.powers(word, search), search);
  }

  @Property(tries = 80, seed = "8")
  void enginesAgreeAcrossBlocksAndThreads(@ForAll long seed) {
    int[] word = seed % 3 == 0 ? PeriodicWords.random(seed, 400_000) : Words.random(seed, 400_000);
    Squares search = seed % 2 == 0 ? Squares.of(Words.text(word)) : randomSearch(word, seed);
    SquareList expected = search.withEngine(Engine.lz()).list();
    assertEquals(expected, search.withThreads(1).withEngine(Engine.runs()).list());
    assertEquals(expected, search.withThreads(5).withEngine(Engine.runs()).list());
  }

  @Test
  void hardFamilies() {
    Words.hard(600).forEach(EngineTest::check);
    for (int[] word : Words.hard(150_000)) {
      Squares search = Squares.of(Words.text(word));
      checkEngines(search.list(), search);
      checkEngines(search.withPrimitiveOnly(true).list(), search.withPrimitiveOnly(true));
    }
    assertEquals(500_000, Squares.of("a".repeat(1_000_000)).withEngine(Engine.lz()).count());
  }

  @Test
  void aTextPastTheBudget() {
    int[] word =
        IntStream.concat(
                Arrays.stream(PeriodicWords.colliding()), Arrays.stream(Words.random(1, 900)))
            .toArray();
    Squares squares = Squares.of(word);
    checkEngines(squares.withEngine(Engine.lz()).list(), squares);
    Squares cubes = squares.withExponent(3);
    checkEngines(cubes.withEngine(Engine.lz()).list(), cubes);
  }
}
