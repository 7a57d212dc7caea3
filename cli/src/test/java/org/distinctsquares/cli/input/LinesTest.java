package org.distinctsquares.cli.input;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class LinesTest {

  @Test
  void anEndlessNameIsRefused() {
    Call.piped(">" + "x".repeat(70_000) + "\nAA\n", "count --format fasta -")
        .failsWith(1, "line 1", "a word of over");
  }
}
