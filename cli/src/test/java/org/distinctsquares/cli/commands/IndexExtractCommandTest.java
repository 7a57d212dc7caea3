package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexExtractCommandTest {
  @TempDir Path folder;

  @Test
  void symbolsAreInTheNotationOfTheText() {
    Path index = folder.resolve("index");
    Call.piped("mississippi", "index build - --sa-sample 3 -o " + index).table();
    assertEquals("sissi", Call.of("index extract " + index + " 3 8").out());
    Call.of("index extract " + index + " 5 12").failsWith(2, "[0, 11)");

    Call.piped("to be or not to be é", "index build --format words - -o " + index).table();
    assertEquals("be|é", Call.of("index extract " + index + " 5 7").table());
  }
}
