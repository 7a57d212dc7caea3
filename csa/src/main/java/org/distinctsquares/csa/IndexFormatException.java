package org.distinctsquares.csa;

import java.io.IOException;

/** Says why a file cannot be opened as an index: it is none, or cut, damaged or too new. */
public final class IndexFormatException extends IOException {
  private static final long serialVersionUID = 1;

  IndexFormatException(String message) {
    super(message);
  }
}
