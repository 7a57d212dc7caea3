package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          find;              #record start end period root|string 4 6 1 a|string 0 4 2 ab|string 1 5 2 ba
          find --exponent 3; #record start end period root|string 4 7 1 a
          find --max-period 1 --output-format jsonl; {"record":"string","start":4,"end":6,"period":1,"root":"a"}
          """)
  void thePapersExample(String line, String expected) {
    assertEquals(expected, Call.of(line + " --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("find -");
  }

  @Test
  void pooledRecordsShareNoSquare() {
    String fasta = ">x\nAAC\n>y\nAC\n>z\nAAGG\n";
    assertEquals(
        "#record start end period root|x 0 2 1 A|z 2 4 1 G",
        Call.piped(fasta, "find --pooled -").table());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --string ACGTGCATACG;                     |string 8 14 3 ACG
          --string CGACGTTA --min-period 2;         |string 7 13 3 ACG
          --string CGACGTTA --break-at C;           |string 5 7 1 T
          --string AACA --exponent 3;               |string 3 6 1 A
          --string A --string CGACGA --pooled --max-period 2; ''
          --string TT --string CGACGTTA --pooled;   |string 0 2 1 T|string 7 13 3 ACG
          """)
  void circularSquaresMayPassTheEnd(String flags, String rows) {
    assertEquals(
        "#record start end period root" + rows, Call.of("find --circular " + flags).table());
  }
}
