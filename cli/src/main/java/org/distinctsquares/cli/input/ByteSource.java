package org.distinctsquares.cli.input;

import java.io.IOException;
import java.io.InputStream;

/**
 * A buffered stream with lookahead. It never waits for more bytes than it was asked for, so that
 * results can flow while a pipe is open.
 */
final class ByteSource extends InputStream {
  /** The farthest lookahead. */
  static final int WINDOW = 1 << 18;

  final byte[] buffer;
  int position;
  int limit;

  private final InputStream in;
  private boolean ended;

  ByteSource(InputStream in) {
    this.in = in;
    buffer = new byte[WINDOW];
  }

  /** Reads a copy of {@code bytes}. */
  ByteSource(byte[] bytes) {
    in = InputStream.nullInputStream();
    buffer = bytes.clone();
    limit = bytes.length;
    ended = true;
  }

  /** Returns a byte ahead, or -1 past the end of the input or of the window. */
  int peek(int offset) throws IOException {
    return offset < limit - position ? buffer[position + offset] & 0xff : fillAndPeek(offset);
  }

  private int fillAndPeek(int offset) throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    while (offset >= limit && limit < WINDOW && !ended) {
      int count = in.read(buffer, limit, WINDOW - limit);
      ended = count < 0;
      limit += Math.max(0, count);
    }
    return offset < limit ? buffer[offset] & 0xff : -1;
  }

  /** Tells whether the bytes from {@code offset} on are the characters of {@code prefix}. */
  boolean has(int offset, String prefix) throws IOException {
    for (int i = 0; i < prefix.length(); i++) {
      if (peek(offset + i) != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int read() throws IOException {
    int next = peek(0);
    position += next < 0 ? 0 : 1;
    return next;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length > 0 && peek(0) < 0) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public int available() {
    return limit - position;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
