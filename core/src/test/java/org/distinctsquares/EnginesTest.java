package org.distinctsquares;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.index.Lce;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.internal.lz.FactorProbes;
import org.distinctsquares.internal.runs.RunsEngine;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.distinctsquares.succinct.BlockRmq;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.SelectKind;
import org.distinctsquares.succinct.SuccinctLengths;
import org.distinctsquares.succinct.SuccinctRmq;
import org.junit.jupiter.api.Test;

class EnginesTest {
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

    IntArray lpf = SuccinctLengths.of(IntArray.of(SuffixArrays.lpf(text)), SelectKind.SIMPLE);
    StringJoiner inOrder = new StringJoiner(", ", "[", "]");
    Algorithm1.findSquares(
        Lce.of(text), lpf, SuccinctRmq.of(lpf), (s, p) -> inOrder.add("(" + s + ", " + p + ")"));
    assertEquals(expected.toString(), inOrder.toString());
  }

  private static List<List<Integer>> runs(Squares search) {
    List<List<Integer>> runs = new ArrayList<>();
    search.runs().forEach((start, end, period) -> runs.add(List.of(start, end, period)));
    return runs;
  }

  @Test
  void allShortWords() {
    Words.allShort(14, 9, EnginesTest::check);
  }

  @Test
  void runsAndPowersOfAllShortWords() {
    Words.allShort(
        12,
        7,
        word -> {
          Squares search = Squares.of(Words.text(word));
          assertEquals(BruteForce.runs(word), runs(search));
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

  @Test
  void allShortWordsInsideALongerText() {
    // Tiny texts have a scan of their own. Filler puts the words past it, across the
    // boundary of two 64-bit words and at either end of the text.
    int[] filler = new Random(1).ints(374, 0, 256).toArray();
    Words.allShort(
        10,
        6,
        word -> {
          int[] text = Stream.of(word, filler, word).flatMapToInt(Arrays::stream).toArray();
          assertEquals(BruteForce.runs(text), runs(Squares.of(Words.text(text))));
        });
  }

  @Property(tries = 400, seed = "6")
  void randomTexts(@ForAll long seed) {
    int[] word = Words.random(seed, 900);
    check(word);
    assertEquals(BruteForce.runs(word), runs(Squares.of(Words.text(word))));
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

  @Property(tries = 80, seed = "8")
  void enginesAgreeAcrossBlocksAndThreads(@ForAll long seed) {
    int[] word = Words.random(seed, 400_000);
    Squares search = seed % 2 == 0 ? Squares.of(Words.text(word)) : randomSearch(word, seed);
    SquareList expected = search.withEngine(Engine.lz()).list();
    assertEquals(expected, search.withThreads(1).withEngine(Engine.runs()).list());
    assertEquals(expected, search.withThreads(5).withEngine(Engine.runs()).list());
  }

  @Test
  void hardFamilies() {
    Words.hard(600).forEach(EnginesTest::check);
    for (int[] word : Words.hard(4000)) {
      assertEquals(BruteForce.runs(word), runs(Squares.of(Words.text(word))));
    }
    for (int[] word : Words.hard(150_000)) {
      Squares search = Squares.of(Words.text(word));
      checkEngines(search.list(), search);
      checkEngines(search.withPrimitiveOnly(true).list(), search.withPrimitiveOnly(true));
    }
    assertEquals(500_000, Squares.of("a".repeat(1_000_000)).withEngine(Engine.lz()).count());
  }

  @Test
  void runsOfATextPastTheBudget() {
    int k = 20_000;
    RunList runs = Squares.of(Words.longRuns(8 * k)).runs();
    // Each half has its two stretches of ab, and one run for each odd period up to 2k + 1.
    assertEquals(2 * (2 + k + 1), runs.size());
  }

  @Test
  void workStaysLinearOnHardFamilies() {
    for (int size : new int[] {50_000, 500_000}) {
      for (int[] word : Words.hard(size)) {
        Text text = Words.text(word);
        int[] values = SuffixArrays.lpf(text);
        long[] reads = {0};
        IntArray lpf =
            IntArray.of(
                values.length,
                i -> {
                  reads[0]++;
                  return values[i];
                });
        long work =
            FactorProbes.probeAll(Squares.of(text).search(), lpf, BlockRmq.of(lpf), (s, p) -> {});
        assertTrue(work < 150L * size, "comparisons: " + work);
        assertTrue(reads[0] < 20L * size, "LPF reads: " + reads[0]);
      }
    }
  }

  @Test
  void genomesStayOnTheFastPathAndQuadraticRunsLeaveIt() {
    Random random = new Random(9);
    StringBuilder genome = new StringBuilder();
    IntFunction<String> bases =
        count ->
            random
                .ints(count, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
    for (int gap : new int[] {1_000_000, 50_000, 50_000, 300_000}) {
      genome.append("N".repeat(gap)).append(bases.apply(100_000));
      genome.append(bases.apply(171).repeat(1000)).append("ATTCC".repeat(10_000));
      for (int mutation = 0; mutation < 50; mutation++) {
        genome.setCharAt(genome.length() - 1 - random.nextInt(200_000), 'A');
      }
    }
    Squares search = Squares.of(genome);
    assertEquals(
        search.withEngine(Engine.lz()).list(),
        SquareList.collect(sink -> assertTrue(RunsEngine.findWithoutIndex(search.search(), sink))));
    assertEquals(
        0,
        SquareList.collect(
                sink ->
                    assertFalse(
                        RunsEngine.findWithoutIndex(
                            Squares.of(Words.longRuns(200_000)).search(), sink)))
            .size());
  }

  @Test
  void manyThreadsDoNotSpendTheBudget() {
    Squares search = Squares.of(Words.text(new Random(2).ints(4_000_000, 0, 2).toArray()));
    assertEquals(
        search.withEngine(Engine.lz()).list(),
        SquareList.collect(
            sink ->
                assertTrue(RunsEngine.findWithoutIndex(search.withThreads(64).search(), sink))));
    assertEquals(search.withThreads(1).runs().size(), search.withThreads(64).runs().size());
  }

  @Test
  void publishedRuns() {
    assertEquals(
        List.of(List.of(1, 8, 3), List.of(2, 4, 1), List.of(5, 7, 1), List.of(8, 10, 1)),
        runs(Squares.of("mississippi")));
    assertEquals(List.of(List.of(0, 5, 2), List.of(4, 9, 2)), runs(Squares.of("ababacaca")));
  }
}
