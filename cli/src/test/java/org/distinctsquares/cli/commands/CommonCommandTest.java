package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @Test
  void anInputMayBeOneMember(@TempDir Path folder) throws IOException {
    Path a = Files.writeString(folder.resolve("a.fa"), ">c1\nAAT\n>c2\nCCTT\n>c3\nTT\n");
    Path b = Files.writeString(folder.resolve("b.fa"), ">c1\nGCC\n>c2\nAA\n");
    String line = "common --with-filename " + a + " " + b;
    String header = "#record start end period root file";
    assertEquals(header, Call.of(line).table());
    for (String flags : List.of("", " --verify", " --at-least 2", " --at-least 2 --verify")) {
      assertEquals(
          header + "|c1 0 2 1 A " + a + "|c2 0 2 1 C " + a,
          Call.of(line + " --by-input" + flags).table());
    }
  }

  @Test
  void verifyHoldsWhereOnlyOneInputFoldsItsBarriers() {
    String line = "common --at-least 2 --break-at n --string NNaa --string NNaa -";
    assertEquals(
        "#record start end period root|string 0 2 1 N|string 2 4 1 a",
        Call.piped(">x\nNN\n", line + " --verify").table());
  }
}
