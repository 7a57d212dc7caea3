package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.distinctsquares.Text;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.succinct.IntArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpfAccessTest {
  @TempDir Path folder;

  @Test
  void oursPassTheCheck() {
    Verdicts.assertOursPass(LpfAccess.SEAM);
  }

  @Test
  void aFaultThatOnlyTheTimedTextShowsIsCaught() {
    String fault =
        Verdicts.fault(LpfAccess.SEAM, lpf -> IntArray.of(lpf.length, i -> lpf[i] & 0xff));
    assertTrue(fault.startsWith("on the text to be timed, LPF["), fault);
  }

  @Test
  void overwritingTheArrayDoesNotChangeWhatIsExpected() {
    String fault =
        Verdicts.fault(
            LpfAccess.SEAM,
            lpf -> {
              Arrays.fill(lpf, 0);
              return IntArray.of(lpf);
            });
    assertEquals("on the text aa, LPF[1] is 0, not 1", fault);
  }

  @Test
  void eachVariantIsBuiltOnItsArray() throws IOException {
    Text text = Fixtures.TEXT;
    QueryExperiment.Subject lpf = new LpfAccess().build(Fixtures.cell(folder, "lengths", "plain"));
    QueryExperiment.Subject plcp =
        new LpfAccess().build(Fixtures.cell(folder, "lengths", "plcp-simple"));
    assertEquals(32L * text.length(), lpf.bits());
    assertArrayEquals(
        SuffixArrays.lpf(text), IntArray.of(text.length(), i -> lpf.query().ask(i, 0)).toArray());
    assertArrayEquals(
        SuffixArrays.plcp(text, SuffixArrays.sa(text)),
        IntArray.of(text.length(), i -> plcp.query().ask(i, 0)).toArray());
  }
}
