package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCountCommandTest {
  @TempDir Path folder;

  @Test
  void overlappingOccurrencesCount() {
    Path index = folder.resolve("index");
    Call.piped("mississippi", "index build - --sa-sample 3 -o " + index).table();
    assertEquals("2", Call.of("index count " + index + " issi").table());
  }
}
