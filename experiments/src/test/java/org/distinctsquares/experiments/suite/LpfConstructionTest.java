package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import org.distinctsquares.csa.LpfAlgorithm;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.index.SuffixArrays;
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
    Result plain = Fixtures.measure(folder, "lpf", "in-place").with("status", "ok");
    Result succinct = Fixtures.measure(folder, "lpf", "succinct-tree:0.25").with("status", "ok");
    assertEquals(
        Integer.toHexString(Arrays.hashCode(SuffixArrays.lpf(Fixtures.TEXT))),
        plain.get("lpf_hash"));
    assertEquals(
        plain.get("lpf_hash"), Fixtures.measure(folder, "small-space", "").get("lpf_hash"));
    assertEquals(32, plain.number("output_bits"));
    assertTrue(succinct.number("output_bits") < 4);
    assertTrue(Fixtures.report(plain, succinct).isClean());
    assertFalse(Fixtures.report(plain, succinct.with("lpf_hash", 0)).isClean());
  }
}
