package org.distinctsquares.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredIndexTest {
  @TempDir Path folder;

  @Test
  void aCutFileIsRefused() throws IOException {
    Path index = folder.resolve("index");
    Call.piped("mississippi", "index build - --sa-sample 3 -o " + index).table();
    Files.write(index, Arrays.copyOf(Files.readAllBytes(index), 100));
    Call.of("index info " + index).failsWith(1, index.toString(), "cut short");
  }
}
