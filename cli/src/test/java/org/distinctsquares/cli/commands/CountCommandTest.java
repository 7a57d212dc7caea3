package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          count;                            3
          count --engine lz --verify;       3
          count --engine succinct --verify; 3
          count --by-period;                #period count|1 1|2 2
          count --min-period 2;             2
          count --prefix 4;                 1
          count --output-format jsonl;      {"record":"string","count":3}
          count --pooled --string ccaa;     4
          """)
  void thePapersExample(String line, String expected) {
    assertEquals(expected, Call.of(line + " --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("count -");
    Call.checkTinyInputs("count --pooled -");
    assertEquals("0", Call.piped("", "count --format fasta -").table());
  }

  @Test
  void pooledRecordsHeedBarriers() {
    String fasta = ">x\nAAC\n>y\nAC\n>z\nAAGG\n";
    assertEquals("1", Call.piped(fasta, "count --pooled --break-at g -").table());
  }
}
