package org.distinctsquares.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.distinctsquares.cli.internal.Console;
import org.distinctsquares.cli.internal.Failure;
import org.distinctsquares.cli.internal.input.Input;

/** One run of the command: its standard streams, and the size of what it has read. */
final class Session {
  final InputStream in;
  final OutputStream out;
  final Console console;
  final boolean outIsTerminal;

  /** The most symbols that had to be in memory at once, from which a heap size is advised. */
  private long mostSymbols;

  private String largestInput = "";

  Session(InputStream in, OutputStream out, Console console, boolean outIsTerminal) {
    this.in = in;
    this.out = out;
    this.console = console;
    this.outIsTerminal = outIsTerminal;
  }

  Input open(String argument) {
    try {
      return argument.equals("-") ? Input.ofStream(in) : Input.ofFile(Path.of(argument));
    } catch (InvalidPathException e) {
      throw Failure.usage(argument + ": not a valid path in this locale; use a UTF-8 locale");
    }
  }

  void holds(String input, long symbols) {
    if (symbols >= mostSymbols) {
      mostSymbols = symbols;
      largestInput = input + ": ";
    }
  }

  Failure outOfMemory(int bytesPerSymbol) {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    long needed = Math.max(2 * heap, ((mostSymbols * bytesPerSymbol) >> 20) + 64);
    return Failure.of(
        largestInput
            + "the Java heap of "
            + heap
            + " MiB is too small; run again with JAVA_OPTS=-Xmx"
            + needed
            + "m");
  }
}
