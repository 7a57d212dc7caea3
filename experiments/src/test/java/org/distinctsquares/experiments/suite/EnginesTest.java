package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.distinctsquares.Engine;
import org.distinctsquares.Squares;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnginesTest {
  @TempDir Path folder;

  @Test
  void countsMustAgreeUnlessAPeerPrintedThem() {
    Result cell = Result.of("text", "t", "n", 9, "status", "ok", "squares", 1);
    assertTrue(
        Fixtures.report(cell, cell, cell.with("variant", "peer mine", "squares", 2)).isClean());
    assertFalse(Fixtures.report(cell, cell.with("squares", 2)).isClean());
  }

  @Test
  void oursPassTheCheck() {
    Verdicts.assertOursPass(Engines.SEAM);
  }

  @Test
  void theRightCountWithWrongStartsIsCaught() {
    Engine atZero =
        (search, sink) -> Engine.lz().find(search, (start, period) -> sink.accept(0, period));
    assertEquals("on the text abb, starts[0] is 0, not 1", Verdicts.fault(Engines.SEAM, atZero));
  }

  @Test
  void aCellCountsTheSquares() throws Exception {
    Result result = Fixtures.measure(folder, "engine", "lz");
    assertEquals(Squares.of(Fixtures.TEXT).count(), result.number("squares"));
  }
}
