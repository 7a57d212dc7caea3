package org.distinctsquares.cli.input;

import java.io.IOException;
import java.util.Arrays;

/** Reads bytes with every kind of line end as one line feed, and counts the lines. */
final class Lines {
  /** The longest word kept, so that one endless line cannot fill the heap. */
  private static final int MAX_WORD = 1 << 16;

  final ByteSource in;
  private long number = 1;

  /** A line feed that follows belongs to the line end just read. Waiting for it could block. */
  private boolean afterReturn;

  Lines(ByteSource in) {
    this.in = in;
  }

  static boolean isLineEnd(int value) {
    return value == '\n' || value == '\r';
  }

  static boolean isBlank(int value) {
    return value == ' ' || value == '\t' || value == '\f' || value == 0x0b;
  }

  long number() {
    return number;
  }

  int peek() throws IOException {
    if (afterReturn) {
      afterReturn = false;
      if (in.peek(0) == '\n') {
        in.position++;
      }
    }
    int next = in.peek(0);
    return next == '\r' ? '\n' : next;
  }

  int read() throws IOException {
    int next = peek();
    afterReturn = in.read() == '\r';
    number += next == '\n' ? 1 : 0;
    return next;
  }

  /** Skips blanks, and line ends too if so asked. Returns the next byte, which stays unread. */
  int skipBlanks(boolean acrossLines) throws IOException {
    while (isBlank(peek()) || (acrossLines && peek() == '\n')) {
      read();
    }
    return peek();
  }

  /**
   * Skips the rest of the line with its end, and returns the number of bytes that were not blank.
   */
  long skipLine() throws IOException {
    long visible = 0;
    while (peek() >= 0 && peek() != '\n') {
      int i = in.position;
      for (; i < in.limit && !isLineEnd(in.buffer[i]); i++) {
        visible += isBlank(in.buffer[i]) ? 0 : 1;
      }
      in.position = i;
    }
    read();
    return visible;
  }

  /** Reads the next word of this line, which may be empty. */
  byte[] word() throws IOException {
    skipBlanks(false);
    int length = 0;
    for (int next = in.peek(0);
        next >= 0 && !isBlank(next) && !isLineEnd(next);
        next = in.peek(length)) {
      if (++length > MAX_WORD) {
        throw new BadInput(number, "a word of over " + MAX_WORD + " bytes; check the --format");
      }
    }
    in.position += length;
    return Arrays.copyOfRange(in.buffer, in.position - length, in.position);
  }
}
