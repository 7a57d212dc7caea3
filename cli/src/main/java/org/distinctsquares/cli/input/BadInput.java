package org.distinctsquares.cli.input;

import java.io.IOException;

/** A fault in an input's content. The reader puts the input's name before the message. */
final class BadInput extends IOException {
  private static final long serialVersionUID = 1;

  BadInput(String message) {
    super(message);
  }

  BadInput(long line, String message) {
    this("line " + line + ": " + message);
  }
}
