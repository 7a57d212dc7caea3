package org.distinctsquares.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class FilterOptionsTest {
  @Test
  void wrongCallsExitWithTwo() {
    Call.of("count --min-period 3 --max-period 2 -").failsWith(2, "--max-period");
  }

  @Test
  void gapsAndCase() {
    assertEquals(
        "#record start end period root|c 1 5 2 AC", Call.piped(">c\nTACAC", "find -").table());
    assertEquals("x 2", Call.piped(">x\nACGTNNNNACGT", "count -").table());
    assertEquals("x 0", Call.piped(">x\nACGTNNNNACGT", "count --break-at N -").table());
    assertEquals(
        "#record start end period|x 4 6 1",
        Call.piped(">x\nANANGGNN", "runs --break-at N -").table());
    assertEquals("x 0", Call.piped(">x\nACGacg", "count --keep-case -").table());
    String gap = ">x\nA" + "N".repeat(100) + "\n>y\n" + "N".repeat(100);
    Call.piped(gap, "count -").failsWith(0, "--break-at N");
    assertEquals(
        "",
        Call.piped(gap, "count --quiet -").err() + Call.piped(gap, "count --break-at N -").err());
  }
}
