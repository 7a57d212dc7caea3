package org.distinctsquares.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTest {
  @TempDir Path folder;

  @Test
  void missingAndOversizedFiles() throws IOException {
    Call.of("find " + folder.resolve("absent")).failsWith(1, "absent", "no such file");
    Call.of("find " + folder).failsWith(1, "directory");
    Path sparse = folder.resolve("sparse");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(1L << 31);
    }
    Call.of("count " + sparse).failsWith(1, "2,000,000,000");
    assertEquals("512", Call.of("count --prefix 1KiB " + sparse).table());
    assertEquals("750", Call.of("count --prefix 1.5kB " + sparse).table());
  }

  @Test
  void aNameThatCannotBeAPathIsAWrongCall() {
    Call.of("count a\0b").failsWith(2, "not a valid path");
  }
}
