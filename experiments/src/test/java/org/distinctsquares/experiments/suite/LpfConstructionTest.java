package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.distinctsquares.csa.LpfAlgorithm;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.succinct.IntArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpfConstructionTest {
  @TempDir Path folder;

  @Test
  void oursPassTheCheck() {
    Verdicts.assertOursPass(LpfConstruction.SEAM);
  }

  @Test
  void aWrongArrayIsCaught() {
    LpfAlgorithm zeros = (text, progress) -> IntArray.of(new int[text.length()]);
    assertEquals("on the text aa, LPF[1] is 0, not 1", Verdicts.fault(LpfConstruction.SEAM, zeros));
  }

  @Test
  void cellsAgreeByHashAndShowTheSizeOfTheirOutput() throws Exception {
    Result plain = Experiments.run(Fixtures.cell(folder, "lpf", "in-place")).with("status", "ok");
    Result succinct =
        Experiments.run(Fixtures.cell(folder, "lpf", "succinct-tree:0.25")).with("status", "ok");
    assertEquals(32, plain.number("output_bits"));
    assertTrue(succinct.number("output_bits") < 4);
    assertTrue(Fixtures.report(plain, succinct).isClean());
    assertFalse(Fixtures.report(plain, succinct.with("lpf_hash", 0)).isClean());
  }
}
