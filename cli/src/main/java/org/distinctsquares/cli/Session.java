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
  /** Enough for the JVM, the batches of short records and a decompressor's dictionary. */
  private static final int BASE_HEAP_MIB = 192;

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
      throw Failure.usage(argument + ": not a valid path in this locale; set LC_ALL=C.UTF-8");
    }
  }

  void holds(String input, long symbols) {
    if (symbols >= mostSymbols) {
      mostSymbols = symbols;
      largestInput = input + ": ";
    }
  }

  void holdsAtLeast(long symbols) {
    mostSymbols = Math.max(mostSymbols, symbols);
  }

  Failure outOfMemory(int bytesPerSymbol) {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    long needed = Math.max(2 * heap, ((mostSymbols * bytesPerSymbol) >> 20) + BASE_HEAP_MIB);
    return Failure.of(
        largestInput
            + "the Java heap of "
            + heap
            + " MiB is too small; run again with JAVA_OPTS=-Xmx"
            + needed
            + "m");
  }
}
