package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class LinesTest {

  @Test
  void anEndlessNameIsRefused() {
    Call.piped(">" + "x".repeat(70_000) + "\nAA\n", "count --format fasta -")
        .failsWith(1, "line 1", "a word of over");
  }

  @Test
  void theSpacesOfPastedTextAreBlanks() {
    for (String space : List.of("\u00a0", "\u2009", "\u202f", "\u3000", "\u200b")) {
      assertEquals("à 1", Call.piped(">à" + space + "b\nAC" + space + "AC\n", "count -").table());
      assertEquals("1", Call.piped("7" + space + "7", "count --format ints -").table());
    }
    assertEquals("a 1", Call.piped(">a\u00a0b\nACAC".getBytes(ISO_8859_1), "count -").table());
    assertEquals("a\u2020b 1", Call.piped(">a\u2020b\nACAC", "count -").table());
  }
}
