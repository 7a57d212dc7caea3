package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static Process start(String heap, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                heap,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).start();
  }

  private static Call finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Call(
        process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  @Test
  void namesAndRootsBreakNothing() {
    assertEquals(
        "\\x3dcmd\\x1b[0m 0 2 1 \\x2d",
        Call.piped(">=cmd\033[0m\n--", "find -").table().split("\\|")[1]);
    assertEquals(
        "stdin 0 8 4 \\t\\\\\\n\\xff",
        Call.piped("\t\\\nÿ\t\\\nÿ".getBytes(ISO_8859_1), "find -").table().split("\\|")[1]);
    assertTrue(Call.piped("\u202e\u202e", "find --format text -").table().endsWith("\\u{202e}"));
    assertTrue(
        Call.piped("\"\177\"\177", "find --output-format jsonl -")
            .table()
            .endsWith("\"root\":\"\\\"\\u007F\"}"));
    assertTrue(
        Call.piped("a".repeat(66), "find --min-period 33 -")
            .table()
            .endsWith(" " + "a".repeat(32) + "..."));
    assertTrue(
        Call.piped("a".repeat(66), "find --min-period 33 --root-length 0 -")
            .table()
            .endsWith(" " + "a".repeat(33)));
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
  void streamAnswersWhileItsPipeIsOpenAndEndsQuietlyWhenItsReaderLeaves() throws Exception {
    Process process = start("-Xmx64m", "stream");
    process.getOutputStream().write("ababxyz".getBytes(UTF_8));
    process.getOutputStream().flush();
    try (BufferedReader rows = process.inputReader(UTF_8)) {
      CompletableFuture<List<String>> first =
          CompletableFuture.supplyAsync(() -> rows.lines().limit(2).toList());
      assertEquals("stdin\t0\t4\t2\tab", first.get(2, TimeUnit.MINUTES).get(1));
    }
    process.getOutputStream().write("ccdefg".getBytes(UTF_8));
    process.getOutputStream().flush();
    assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    assertEquals(0, process.exitValue());
    assertEquals(-1, process.getErrorStream().read());
  }

  @Test
  void anInterruptLeavesNoFile() throws Exception {
    Process process = start("-Xmx64m", "count", "-", "-o", folder.resolve("out").toString());
    // More than a pipe holds, so the command has opened its output when this returns.
    process.getOutputStream().write(new byte[1 << 21]);
    assertEquals(1, files().size());
    process.toHandle().destroy();
    process.waitFor();
    assertEquals(List.of(), files());
  }

  @Test
  void theAdvisedHeapIsEnough() throws Exception {
    String file = Files.write(folder.resolve("zeros"), new byte[12_000_000]).toString();
    Call small = finish(start("-Xmx10m", "count", "--engine", "lz", file));
    small.failsWith(1, "zeros", "-Xmx");
    String advised = small.err().substring(small.err().indexOf("-Xmx")).strip();
    assertEquals("6000000", finish(start(advised, "count", "--engine", "lz", file)).table());

    Files.writeString(
        Path.of(file),
        IntStream.range(0, 600_000)
            .mapToObj(i -> Integer.toString(i, 36))
            .collect(Collectors.joining(" ")));
    small = finish(start("-Xmx16m", "count", "--format", "words", file));
    small.failsWith(1, "zeros", "-Xmx");
    advised = small.err().substring(small.err().indexOf("-Xmx")).strip();
    assertEquals("0", finish(start(advised, "count", "--format", "words", file)).table());
  }

  @Test
  void aBombIsRefusedUnderASmallHeap() throws Exception {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(new byte[1 << 24]);
    }
    Path bomb = folder.resolve("bomb");
    try (OutputStream out = Files.newOutputStream(bomb)) {
      for (int i = 0; i < 130; i++) {
        member.writeTo(out);
      }
    }
    finish(start("-Xmx32m", "count", bomb.toString())).failsWith(1, "2,000,000,000");
    finish(start("-Xmx32m", "common", "--prefix", "701MB", bomb.toString()))
        .failsWith(1, "700,000,000");
  }
}
