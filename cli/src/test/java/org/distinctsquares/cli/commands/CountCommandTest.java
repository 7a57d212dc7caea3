package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lz", "runs", "succinct --verify"})
  void everyEngineCountsCircularWords(String engine) {
    String line = "count --circular --engine " + engine + " -";
    String fasta = ">x\nA\n>y\nACA\n>z\nCAACCA\n";
    assertEquals("x 0|y 1|z 3", Call.piped(fasta, line).table());
    assertEquals("3", Call.piped(fasta, line + " --pooled").table());
    assertEquals(
        "#period count|1 2|2 1", Call.piped(fasta, line + " --pooled --by-period").table());
  }

  @Test
  void aCircularRecordGetsANoteThatNamesTheFlag() {
    String flat = "LOCUS       p  3 bp    DNA     circular UNK\nORIGIN\n        1 aca\n//\n";
    assertTrue(Call.piped(flat, "count -").err().contains("--circular"));
    assertEquals(new Call(0, "p\t1\n", ""), Call.piped(flat, "count --circular -"));
    assertEquals("", Call.piped(flat.replace("circular", "linear"), "count -").err());
  }

  @Test
  void aPooledCountHasNoFile() {
    Call.of("count --pooled --with-filename -").failsWith(2, "--with-filename");
  }
}
