package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class LzCommandTest {
  @Test
  void thePapersExample() {
    assertEquals(
        "#start length source|0 1 -1|1 1 -1|2 3 0|5 2 4|7 4 1",
        Call.of("lz --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("lz -");
  }
}
