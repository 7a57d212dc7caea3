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

  /** Returns the message up to the semicolon before its remedy. */
  String withoutRemedy() {
    String message = String.valueOf(getMessage());
    return message.contains("; ") ? message.substring(0, message.lastIndexOf("; ")) : message;
  }
}
