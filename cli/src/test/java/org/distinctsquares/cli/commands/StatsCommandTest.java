package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class StatsCommandTest {
  @Test
  void thePapersExample() {
    assertEquals(
        "n 11|sigma 2|max_lcp 5|avg_lcp 2.0909|z 5|max_factor 4|max_factor_pair 6|squares 3",
        Call.of("stats --string ababaaababa").table());
  }

  /** The BWT is ipssm$pissii, the four letters give delta, and LPF is 0 0 0 1 4 3 2 1 0 1 1. */
  @Test
  void repetitivenessComesAfterTheUsualKeys() {
    assertEquals(
        Call.of("stats --string mississippi").table()
            + "|bwt_runs 9|delta 4.0000|irreducible_lpf 7",
        Call.of("stats --repetitiveness --string mississippi").table());
  }

  /** The word has all 8 substrings of length 3. */
  @Test
  void deltaIsRoundedInJsonToo() {
    String row =
        Call.of("stats --repetitiveness --output-format jsonl --string aaababbbaa").table();
    assertTrue(row.contains("\"delta\":2.6667,\"irreducible_lpf\":"), row);
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("stats -");
    Call.checkTinyInputs("stats --repetitiveness -");
  }
}
