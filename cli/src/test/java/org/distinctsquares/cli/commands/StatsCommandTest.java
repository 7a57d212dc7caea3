package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class StatsCommandTest {
  @Test
  void thePapersExample() {
    assertEquals(
        "n 11|sigma 2|max_lcp 5|avg_lcp 2.0909|z 5|max_factor 4|max_factor_pair 6|squares 3",
        Call.of("stats --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("stats -");
  }
}
