package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.cli.commands.RootCommand;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.HeapAdvice;
import org.distinctsquares.cli.session.Session;

/** The outcome of running the command in this JVM. */
public record Call(int exitCode, String out, String err) {
  public static Call withInput(InputStream in, OutputStream out, String... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        RootCommand.run(
            args,
            new Session(
                in,
                out,
                new Console(new PrintStream(err, true, UTF_8), false),
                false,
                new HeapAdvice()));
    return new Call(
        exitCode,
        out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "",
        err.toString(UTF_8));
  }

  /** Runs a command line whose arguments contain no spaces. */
  public static Call piped(byte[] input, String line) {
    return withInput(new ByteArrayInputStream(input), new ByteArrayOutputStream(), line.split(" "));
  }

  public static Call piped(String input, String line) {
    return piped(input.getBytes(UTF_8), line);
  }

  public static Call of(String line) {
    return piped("", line);
  }

  /** Starts the command in a JVM of its own. */
  public static Process start(String heap, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                heap,
                "--enable-native-access=ALL-UNNAMED", // As the jar's manifest says.
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).start();
  }

  public static Call finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Call(
        process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  /** Checks that a call succeeds on no symbol and on one, in each format without records. */
  public static void checkTinyInputs(String line) {
    for (String format : List.of("auto", "text", "ints", "words", "lines")) {
      Call.piped("", line + " --format " + format).table();
      Call.piped("7", line + " --format " + format).table();
    }
  }

  /** Returns the output of a call that succeeded, with spaces for tabs and bars for line ends. */
  public String table() {
    assertEquals(0, exitCode, err);
    return out.strip().replace('\t', ' ').replace('\n', '|');
  }

  /** Checks for one line on standard error that has all the given parts. */
  public void failsWith(int expectedCode, String... parts) {
    assertEquals(expectedCode, exitCode, out + err);
    assertEquals(1, err.lines().count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), err);
    }
  }
}
