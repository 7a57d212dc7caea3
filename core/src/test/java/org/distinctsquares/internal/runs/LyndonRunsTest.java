package org.distinctsquares.internal.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class LyndonRunsTest {
  private static void check(int[] word) {
    List<List<Integer>> runs = new ArrayList<>();
    LyndonRuns.scan(
        Symbols.of(Words.text(word)),
        (start, end, period) -> runs.add(List.of(start, end, period)));
    runs.sort(
        Comparator.<List<Integer>, Integer>comparing(run -> run.get(0))
            .thenComparing(run -> run.get(2)));
    assertEquals(BruteForce.runs(word), runs);
  }

  @Test
  void allShortWords() {
    Words.allShort(11, 6, LyndonRunsTest::check);
  }

  @Test
  void hardFamilies() {
    Words.hard(2000).forEach(LyndonRunsTest::check);
  }
}
