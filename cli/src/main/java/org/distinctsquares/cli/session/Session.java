package org.distinctsquares.cli.session;

import java.io.InputStream;
import java.io.OutputStream;

/** One run of the command: its standard streams, and the size of what it has read. */
public final class Session {
  /** Enough for the JVM, the batches of short records and a decompressor's dictionary. */
  private static final int BASE_HEAP_MIB = 192;

  public final InputStream in;
  public final OutputStream out;
  public final Console console;
  public final boolean outIsTerminal;

  /** The most symbols that had to be in memory at once, from which a heap size is advised. */
  private long mostSymbols;

  private String largestInput = "";

  public Session(InputStream in, OutputStream out, Console console, boolean outIsTerminal) {
    this.in = in;
    this.out = out;
    this.console = console;
    this.outIsTerminal = outIsTerminal;
  }

  public void holds(String input, long symbols) {
    if (symbols >= mostSymbols) {
      mostSymbols = symbols;
      largestInput = input + ": ";
    }
  }

  public void holdsAtLeast(long symbols) {
    mostSymbols = Math.max(mostSymbols, symbols);
  }

  public Failure outOfMemory(int bytesPerSymbol) {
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
