package org.distinctsquares.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void outputFilesAppearWholeOrNotAtAll() throws IOException {
    Path out = Files.writeString(folder.resolve("out"), "old");
    Call.piped(">a\nAA\n".repeat(50_000) + "1", "find - -o " + out).failsWith(1, "line 100001");
    assertEquals("old", Files.readString(out));
    Call.of("count " + out + " -o " + Files.createSymbolicLink(folder.resolve("link"), out))
        .failsWith(2, "overwrite an input");
    Call.of("count --string aa -o " + folder.resolve("link")).table();
    assertEquals("1\n", Files.readString(out));
    Call.of("count --string aa -o " + folder.resolve("no/such")).failsWith(1, "no/such");
    Files.delete(out);
    Call.of("count --string aa -o " + folder.resolve("link")).table();
    assertEquals("1\n", Files.readString(out));
    assertEquals("1", Call.of("count --string aa -o /dev/stdout").table());
    assertEquals(List.of("link", "out"), files());
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Call.withInput(InputStream.nullInputStream(), full, "count", "--string", "aa")
        .failsWith(1, "No space left");
    Call.withInput(InputStream.nullInputStream(), full, "--help").failsWith(1, "No space left");
  }

  @Test
  void anInterruptLeavesNoFile() throws Exception {
    Process process = Call.start("-Xmx64m", "count", "-", "-o", folder.resolve("out").toString());
    // More than a pipe holds, so the command has opened its output when this returns.
    process.getOutputStream().write(new byte[1 << 21]);
    assertEquals(1, files().size());
    process.toHandle().destroy();
    process.waitFor();
    assertEquals(List.of(), files());
  }
}
