package org.distinctsquares.cli.input;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.internal.text.Symbols;

/** Watches bytes for signs that the user meant something else, and says so in one note. */
final class ByteHints {
  private static final String TOPIC = "bytes";

  private static final List<Container> CONTAINERS =
      List.of(
          new Container("a zip archive", 0, "PK\3\4"),
          new Container("a tar archive", 257, "ustar"),
          new Container("a 7z archive", 0, "7z\274\257"),
          new Container("an lzma archive", 0, "]\0\0"),
          new Container("an lz4 archive", 0, "\4\"M\030"),
          new Container("a BAM file", 0, "BAM\1"),
          new Container("an index", 0, "\211DSQIDX"));

  private record Container(String kind, int offset, String magic) {}

  private final Console console;
  private final String input;
  private boolean done;
  private boolean sawHighByte;
  private int previous;

  ByteHints(Console console, String input) {
    this.console = console;
    this.input = input;
  }

  private void note(String sign, String remedy) {
    console.note(
        TOPIC,
        input
            + " "
            + sign
            + " but is read as exact bytes; use "
            + remedy
            + ", or --format bytes to silence this note");
    done = true;
  }

  /** Looks at the first bytes, as far as they have arrived. */
  void checkStart(ByteSource in) throws IOException {
    if (in.peek(0) == '>' || in.peek(0) == '@') {
      String format = in.peek(0) == '>' ? "fasta" : "fastq";
      note(
          "starts like "
              + format.toUpperCase(Locale.ROOT)
              + ", with no plain sequence after its header,",
          "--format " + format + " if it is one");
    } else if (in.available() >= 4 && Decoding.guessUtf16(in) != null) {
      note("looks like UTF-16", "--format text for its characters");
    }
    for (Container container : CONTAINERS) {
      if (in.available() >= container.offset() + container.magic().length()
          && in.has(container.offset(), container.magic())) {
        note("looks like " + container.kind(), "its own tool to pipe in the content");
      }
    }
  }

  void check(byte[] bytes, int from, int to) {
    while (!done && from < to) {
      if (previous == 0) {
        from = skipOrdinary(bytes, from, to);
      }
      if (from < to) {
        look(bytes[from++] & 0xff);
      }
    }
  }

  private void look(int value) {
    if (previous == '\r' && value == '\n') {
      note("has CRLF line ends", "--format text to count each as one symbol");
    } else if (previous >= 0xc2 && previous <= 0xf4 && value >>> 6 == 2) {
      note("has multi-byte UTF-8 characters", "--format text to count each as one symbol");
    }
    // Only the first byte above 127 counts, since binary data soon looks like UTF-8 by chance.
    previous = value == '\r' || (value >= 0x80 && !sawHighByte) ? value : 0;
    sawHighByte |= value >= 0x80;
  }

  /** Skips eight bytes at a time while there is no carriage return and no first high byte. */
  private int skipOrdinary(byte[] bytes, int from, int to) {
    Symbols words = Symbols.of(bytes, to);
    long highBytes = sawHighByte ? 0 : -1;
    for (; from + Long.BYTES <= to; from += Long.BYTES) {
      long word = words.eightBytes(from, 0);
      long returns = word ^ 0x0d0d0d0d0d0d0d0dL;
      if (((((returns - 0x0101010101010101L) & ~returns) | (word & highBytes))
              & 0x8080808080808080L)
          != 0) {
        break;
      }
    }
    return from;
  }
}
