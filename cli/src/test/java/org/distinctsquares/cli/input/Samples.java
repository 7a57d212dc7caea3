package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.distinctsquares.Text;
import org.distinctsquares.cli.Call;
import org.distinctsquares.cli.session.Console;

/** One small sequence file, and the check that another form of it reads the same. */
final class Samples {
  static final String FASTA = ">x one\nACG\nacg\n>empty\n>x\nTTACAC\n";
  private static final List<String> READERS =
      List.of(
          "count -",
          "find -",
          "runs -",
          "stats -",
          "lz -",
          "array sa -",
          "common --at-least 1 -",
          "tree -",
          "occurrences - AC",
          "stream -");

  private Samples() {}

  static void checkSameAsFasta(byte[] input) {
    for (String line : READERS) {
      String expected = Call.piped(FASTA, line).table();
      assertEquals(expected, Call.piped(input, line).table(), line);
      // A pipe may deliver one byte at a time.
      InputStream trickle =
          new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
              return super.read(target, offset, Math.min(1, length));
            }
          };
      assertEquals(
          expected,
          Call.withInput(trickle, new ByteArrayOutputStream(), line.split(" ")).table(),
          line);
    }
  }

  static List<NamedText> records(byte[] content, boolean keepCase) {
    List<NamedText> records = new ArrayList<>();
    Console console =
        new Console(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), false);
    new InputReader(
            new ReadSettings(Format.AUTO, null, true, keepCase, Long.MAX_VALUE, null, false),
            console)
        .read(
            Input.ofStream(new ByteArrayInputStream(content)),
            new RecordCollector(records::add, length -> {}));
    return records;
  }

  static List<String> sequences(byte[] content, boolean keepCase) {
    return records(content, keepCase).stream()
        .map(
            record ->
                record
                    .notation()
                    .spell(record.text(), 0, record.text().length(), Text.MAX_LENGTH)
                    .chars())
        .toList();
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  static byte[] compress(String format, String content) throws IOException {
    if (format.equals("zstd")) {
      return Zstd.compress(content.getBytes(UTF_8));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      out.write(content.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
