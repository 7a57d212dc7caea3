package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          runs;              #record start end period|string 0 5 2|string 4 7 1|string 6 11 2
          runs --exponent 3; #record start end period|string 4 7 1
          """)
  void thePapersExample(String line, String expected) {
    assertEquals(expected, Call.of(line + " --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("runs -");
  }
}
