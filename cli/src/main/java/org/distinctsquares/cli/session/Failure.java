package org.distinctsquares.cli.session;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends the command with one message, which names the file, the cause and the remedy. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  private Failure(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  /** Returns a failure with exit code 1. */
  public static Failure of(String message) {
    return new Failure(message, 1);
  }

  /** Returns a failure of a file operation. */
  public static Failure of(String file, IOException e) {
    String cause = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "no such file or folder; check the path";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied; check its permissions and its folder's";
    }
    return of(file + ": " + (cause == null ? "input or output failed" : cause));
  }

  /** Returns a wrong call, with exit code 2. */
  public static Failure usage(String message) {
    return new Failure(message, 2);
  }

  /** Throws a wrong call if an option's value is too small. */
  public static void checkAtLeast(int least, int value, String option) {
    if (value < least) {
      throw usage(option + " is " + value + ", but must be at least " + least);
    }
  }

  /** Returns the quiet end after the reader of standard output has left. */
  public static Failure closedPipe() {
    return new Failure("", 0);
  }

  public int exitCode() {
    return exitCode;
  }
}
