package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String FASTA = ">x one\nACG\nacg\n>empty\n>x\nTTACAC\n";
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

  @TempDir Path folder;

  private static void checkSameAsFasta(byte[] input) {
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">x one\r\nACG\r\nacg\r\n>empty\r\n>x\r\nTTACAC",
        ">x\rACG\racg\r>empty\r>x\rTTACAC\r",
        "\ufeff>x\tone\nACGacg\n\ufeff>empty\n>x\nTTACAC\n",
        "\n; comment\n# comment\n> x one\n\nACG acg \t\n;AA\n>empty\n\n>x é\nTTACAC\n\n\n",
        "@x one\nACGacg\n+\n@IIIII\n@empty\n\n+\n\n@x\nTTA\nCAC\n+x\n+II\n@II",
        "@x\r\nACGacg \r\n+\r\n;#>@+I \r\n\r\n@empty\r\n+\r\n@x\r\nTTACAC\r\n+\r\nIIIIII\r\n",
        "LOCUS       x 6 bp\n"
            + "DEFINITION  d\n"
            + "ORIGIN\n"
            + "        1 acg acg\n"
            + "//\n"
            + "LOCUS       empty\n"
            + "ORIGIN\n"
            + "//\n"
            + "LOCUS       x\n"
            + "ORIGIN\n"
            + " 1 ttacac\n"
            + "//\n",
        "ID   x; SV 1\n"
            + "XX\n"
            + "SQ   Sequence 6 BP;\n"
            + "     acgacg     6\n"
            + "//\n"
            + "ID   empty;\n"
            + "SQ\n"
            + "//\n"
            + "ID   x;\n"
            + "SQ\n"
            + " ttacac 6\n"
            + "//"
      })
  void sequenceFilesAsPeopleSaveThem(String content) {
    assertEquals("x 1|empty 0|x 2", Call.piped(content, "count -").table());
    checkSameAsFasta(content.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
  void otherEncodings(String charset) {
    checkSameAsFasta(FASTA.getBytes(Charset.forName(charset)));
  }

  private static byte[] compress(String format, String content) throws IOException {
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

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void archivesAreReadWholeOrNotAtAll(String format) throws IOException {
    byte[] first = compress(format, FASTA.substring(0, 9));
    byte[] second = compress(format, FASTA.substring(9));
    byte[] both = ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
    checkSameAsFasta(both);
    assertEquals("0", Call.piped(compress(format, ""), "count -").table());
    assertTrue(
        Call.piped(both, "stats --format bytes --no-decompress -")
            .table()
            .startsWith("n " + both.length + "|"));
    for (int length = 4; length < both.length; length++) {
      if (length != first.length) {
        Call.piped(Arrays.copyOf(both, length), "count -").failsWith(1, "cut short");
      }
    }
    Call.piped(Arrays.copyOf(both, both.length + 9), "count -").failsWith(1, "corrupt");
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(both, both.length - 1));
    Call.of("count --prefix 1 " + cut).failsWith(1, "cut short");
    Call.of("count " + Files.write(folder.resolve("empty.GZ"), new byte[0]))
        .failsWith(1, "cut short");
  }

  @Test
  void bgzipCutBetweenBlocksIsAnError() {
    String block = "1f8b08040000000000ff0600424302001f004b4c4a4c0200a60ad73604000000";
    String end = "1f8b08040000000000ff0600424302001b0003000000000000000000";
    assertEquals("3", Call.piped(HexFormat.of().parseHex(block + block + end), "count -").table());
    Call.piped(HexFormat.of().parseHex(block + block), "count -").failsWith(1, "end-of-file block");
  }

  @Test
  void brokenSequenceFilesNameTheLine() throws IOException {
    Call.piped(">a\nAC\nGT>b\nAC\n", "count -").failsWith(1, "line 3", "'>'");
    Call.piped(">a\r\nAC\r\n61 ACGT\r\n", "count -").failsWith(1, "line 3", "'6'");
    Call.piped("@a\nACGT\n+\nIII", "count -").failsWith(1, "line 1", "3 quality");
    Call.piped("@a\nAC\n+\nII\n@b\nAC", "count -").failsWith(1, "line 5", "cut short");
    Call.piped("LOCUS       x\nORIGIN\n 1 acgt\n", "count -").failsWith(1, "GENBANK", "cut short");
    Call.of("count " + Files.writeString(folder.resolve("bare.FASTA"), "ACGT\n"))
        .failsWith(1, "bare.FASTA", "header");
  }

  @Test
  void gapsAndCase() {
    assertEquals(
        "#record start end period root|c 1 5 2 AC", Call.piped(">c\nTACAC", "find -").table());
    assertEquals("x 2", Call.piped(">x\nACGTNNNNACGT", "count -").table());
    assertEquals("x 0", Call.piped(">x\nACGTNNNNACGT", "count --break-at N -").table());
    assertEquals(
        "#record start end period|x 4 6 1",
        Call.piped(">x\nANANGGNN", "runs --break-at N -").table());
    assertEquals("x 0", Call.piped(">x\nACGacg", "count --keep-case -").table());
    String gap = ">x\nA" + "N".repeat(100) + "\n>y\n" + "N".repeat(100);
    Call.piped(gap, "count -").failsWith(0, "--break-at N");
    assertEquals(
        "",
        Call.piped(gap, "count --quiet -").err() + Call.piped(gap, "count --break-at N -").err());
  }

  @Test
  void plainFilesAreExactBytesWithOneNote() {
    assertEquals("2", Call.piped(new byte[] {0, 0, -1, -1}, "count -").table());
    assertEquals("2", Call.piped("# Title\n\n> quote\n\nHello\n", "count -").table());
    Call.piped("> hello\nthanks\nBob\n", "count -").failsWith(0, "--format fasta");
    Call.piped("\0".repeat(257) + "ustar", "count -").failsWith(0, "tar archive");
    assertEquals("1", Call.of("count --string=-h-h").table());
    assertEquals("1", Call.piped("> as you said\nsee you\n", "count -").table());
    Call.piped("0123456789 a\r\nb\r\né", "count -").failsWith(0, "CRLF", "--format text");
    Call.piped("0123456789 é", "count -").failsWith(0, "UTF-8", "--format text");
    assertEquals(
        "",
        Call.piped("é\r\n", "count --format bytes -").err()
            + Call.piped("plain\n", "count -").err());
  }

  @Test
  void textWordsLinesAndIntegers() {
    String header = "#record start end period root|stdin ";
    assertEquals(header + "0 2 1 😀", Call.piped("😀😀", "find --format text -").table());
    assertEquals(header + "0 4 2 é\\n", Call.piped("\ufeffé\r\né\r", "find -").table());
    assertEquals(
        header + "0 2 1 é",
        Call.piped("éé".getBytes(ISO_8859_1), "find --encoding latin1 -").table());
    Call.piped("a\nb\né".getBytes(ISO_8859_1), "count --format text -")
        .failsWith(1, "line 3", "--encoding");
    assertEquals(
        header + "1 5 2 to be", Call.piped(" so to be\n to\tbe ", "find --format words -").table());
    assertEquals(
        header + "0 4 2 a b\\n", Call.piped("a b\r\n\r\na b\n\n", "find --format lines -").table());
    assertEquals(
        header + "0 4 2 0,2147483647",
        Call.piped("0 2147483647,\r\n0, 2147483647\n", "find --format ints -").table());
    assertEquals("1|2|0", Call.piped("7 -2147483648 -1", "array sa --format ints -").table());
    Call.piped("1\n2\r\n3x", "count --format ints -").failsWith(1, "line 3", "'3x'");
    Call.piped("2147483648", "count --format ints -").failsWith(1, "line 1");
    Call.piped("1,,2", "count --format ints -").failsWith(1, "comma");
  }

  @Test
  void patternFiles() throws IOException {
    Path patterns =
        Files.write(folder.resolve("p"), "ac \r\n\r\nT\r\n".getBytes(Charset.forName("UTF-16")));
    assertEquals(
        "#pattern occurrences non_overlapping|ac 4 4|T 2 2",
        Call.piped(FASTA, "occurrences - --patterns " + patterns).table());
    Files.write(patterns, compress("gz", "T\n"));
    assertEquals(
        "#pattern occurrences non_overlapping|T 2 2",
        Call.piped(FASTA, "occurrences - --patterns " + patterns).table());
    Call.piped(FASTA, "occurrences - --patterns " + Files.writeString(patterns, ">motif\nT\n"))
        .failsWith(1, "one pattern a line");
  }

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

  @Property(tries = 3000, seed = "15")
  void mutatedInputsFailOnlyWithAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes =
        ("?"
                + List.of(
                        FASTA,
                        "@x\nAC\n+\nII\n",
                        "LOCUS  x\nORIGIN\n1 ac\n//",
                        "1, -2\n",
                        "\ufeffé a\r\n")
                    .get(random.nextInt(5)))
            .getBytes(UTF_8);
    bytes[0] = (byte) random.nextInt();
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    ReaderFuzzer.fuzzerTestOneInput(Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)));
  }
}
