package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void archivesAreReadWholeOrNotAtAll(String format) throws IOException {
    byte[] first = Samples.compress(format, Samples.FASTA.substring(0, 9));
    byte[] second = Samples.compress(format, Samples.FASTA.substring(9));
    byte[] both = Samples.join(first, second);
    Samples.checkSameAsFasta(both);
    assertEquals("0", Call.piped(Samples.compress(format, ""), "count -").table());
    assertTrue(
        Call.piped(both, "stats --format bytes --no-decompress -")
            .table()
            .startsWith("n " + both.length + "|"));
    for (int length = 4; length < both.length; length++) {
      if (length != first.length) {
        Call.piped(Arrays.copyOf(both, length), "count -").failsWith(1, "cut short");
      }
    }
    Call.piped(Samples.join(both, "other text".getBytes(UTF_8)), "count -").failsWith(1, "corrupt");
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(both, both.length - 1));
    Call.of("count --prefix 1 " + cut).failsWith(1, "cut short");
    Call.of("count " + Files.write(folder.resolve("empty.GZ"), new byte[0]))
        .failsWith(1, "cut short");
  }

  @Test
  void zstdMayStartWithAnyOfItsSixteenSkippableFrames() throws IOException {
    for (int first = 0x4f; first <= 0x60; first++) {
      byte[] frame = {(byte) first, '*', 'M', 0x18, 1, 0, 0, 0, 'x'};
      String table =
          Call.piped(Samples.join(frame, Samples.compress("zstd", Samples.FASTA)), "count -")
              .table();
      assertEquals(first >= 0x50 && first <= 0x5f, table.equals("x 1|empty 0|x 2"), table);
    }
  }

  @Test
  void zstdWithoutATemporaryFolderSaysWhatToDo() throws Exception {
    Path file = Files.write(folder.resolve("a.zst"), Samples.compress("zstd", "aa"));
    Call call =
        Call.finish(
            Call.start("-Djava.io.tmpdir=" + folder.resolve("absent"), "count", file.toString()));
    // Newer JVMs print this line before our code runs.
    String ours = call.err().replace("WARNING: java.io.tmpdir directory does not exist\n", "");
    new Call(call.exitCode(), call.out(), ours)
        .failsWith(1, "absent", "-Djava.io.tmpdir", "zstd -dc " + file);
  }
}
