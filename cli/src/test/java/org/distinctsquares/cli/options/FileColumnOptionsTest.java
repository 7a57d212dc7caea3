package org.distinctsquares.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileColumnOptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          count; string 1 string|x 1 F|stdin 0 stdin
          count --by-period; #record period count file|string 1 1 string|x 1 1 F
          find; #record start end period root file|string 0 2 1 C string|x 0 2 1 A F
          find --pooled; #record start end period root file|string 0 2 1 C string|x 0 2 1 A F
          runs; #record start end period file|string 0 2 1 string|x 0 2 1 F
          """)
  void theFileIsTheLastColumn(String command, String expected, @TempDir Path folder)
      throws IOException {
    String file = Files.writeString(folder.resolve("a.fa"), ">x\nAA\n").toString();
    assertEquals(
        expected.replace("F", file),
        Call.piped("T", command + " --with-filename --string CC " + file + " -").table());
  }

  @Test
  void jsonGetsAKey() {
    assertEquals(
        "{\"record\":\"stdin\",\"count\":1,\"file\":\"stdin\"}",
        Call.piped("aa", "count --with-filename --output-format jsonl -").table());
  }
}
