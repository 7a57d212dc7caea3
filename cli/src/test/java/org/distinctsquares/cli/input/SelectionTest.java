package org.distinctsquares.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Test
  void aPrefixCountsAcrossRecordsAndANameMustExist() {
    String fasta = ">x\nAAC\n>y\nAC\n>z\nAAGG\n";
    assertEquals("x 1|y 0", Call.piped(fasta, "count --prefix 4 -").table());
    Call.piped(fasta, "count --record w -").failsWith(1, "'w'");
  }

  @Test
  void aLaterRecordOfTheSameNameGetsANote() {
    Call call = Call.piped(Samples.FASTA, "count --record x -");
    assertEquals("x 1", call.table());
    call.failsWith(0, "a later record is also named 'x'");
    assertEquals("", Call.piped(Samples.FASTA, "count --record empty -").err());
    assertEquals("", Call.piped(Samples.FASTA, "count -").err());
  }
}
