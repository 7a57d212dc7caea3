package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.junit.jupiter.api.Test;

class HardTextsTest {
  @Test
  void aCountThatDiffersFromTheFormulaIsCaught() {
    Result cell = Result.of("kind", "hard", "status", "ok", "expected", 2);
    assertTrue(Fixtures.report(cell.with("squares", 2)).isClean());
    assertFalse(Fixtures.report(cell.with("squares", 1)).isClean());
  }
}
