package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          common --string xbabay; #record start end period root|string 1 5 2 ba
          common --string aa --string c --at-least 2 --elias-fano; #record start end period root|string 0 2 1 a
          common --longest;       #record start end period root|string 0 4 2 ab
          """)
  void thePapersExample(String line, String expected) {
    assertEquals(expected, Call.of(line + " --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("common -");
  }
}
