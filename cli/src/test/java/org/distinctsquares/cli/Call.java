package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Session;

/** The outcome of running the command in this JVM. */
record Call(int exitCode, String out, String err) {
  static Call withInput(InputStream in, OutputStream out, String... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            args,
            new Session(in, out, new Console(new PrintStream(err, true, UTF_8), false), false));
    return new Call(
        exitCode,
        out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "",
        err.toString(UTF_8));
  }

  /** Runs a command line whose arguments contain no spaces. */
  static Call piped(byte[] input, String line) {
    return withInput(new ByteArrayInputStream(input), new ByteArrayOutputStream(), line.split(" "));
  }

  static Call piped(String input, String line) {
    return piped(input.getBytes(UTF_8), line);
  }

  static Call of(String line) {
    return piped("", line);
  }

  /** Returns the output of a call that succeeded, with spaces for tabs and bars for line ends. */
  String table() {
    assertEquals(0, exitCode, err);
    return out.strip().replace('\t', ' ').replace('\n', '|');
  }

  /** Checks for one line on standard error that has all the given parts. */
  void failsWith(int expectedCode, String... parts) {
    assertEquals(expectedCode, exitCode, out + err);
    assertEquals(1, err.lines().count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), err);
    }
  }
}
