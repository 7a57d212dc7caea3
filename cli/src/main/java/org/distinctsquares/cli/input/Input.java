package org.distinctsquares.cli.input;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Session;

/**
 * A file, standard input or a string, not yet opened.
 *
 * @param shown what messages call it
 * @param name the name of its record, if it is a single one
 * @param size its length in bytes, or -1 if that is not known
 * @param isLiteral whether it was typed, so that nothing about it is to be guessed
 * @param opener opens it
 */
public record Input(String shown, String name, long size, boolean isLiteral, Opener opener) {
  /** Opens an input. */
  @FunctionalInterface
  public interface Opener {
    /** Returns the bytes, in a stream that the caller closes. */
    InputStream open() throws IOException;
  }

  /** Returns a string from the command line. */
  public static Input ofString(String string) {
    byte[] bytes = Notation.argumentBytes(string);
    return new Input(
        "--string", "string", bytes.length, true, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns what an argument names: a file, or standard input for "-". */
  public static Input of(String argument, Session session) {
    try {
      return argument.equals("-") ? ofStream(session.in()) : ofFile(Path.of(argument));
    } catch (InvalidPathException e) {
      throw Failure.usage(argument + ": not a valid path in this locale; set LC_ALL=C.UTF-8");
    }
  }

  /** Returns the path of what an argument names. */
  public static Path path(String argument) {
    return Path.of(argument.equals("-") ? "/dev/stdin" : argument);
  }

  public static Input ofStream(InputStream in) {
    return new Input("standard input", "stdin", -1, false, () -> in);
  }

  /** Returns a file, after checking that it can be read, so that a typing error costs no time. */
  private static Input ofFile(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw Failure.of(file + ": is a directory; name the files in it");
      }
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      long size = Files.isRegularFile(file) ? Files.size(file) : -1;
      return new Input(
          file.toString(),
          String.valueOf(file.getFileName()),
          size,
          false,
          () -> new FileInputStream(file.toFile()));
    } catch (IOException e) {
      throw Failure.of(file.toString(), e);
    }
  }
}
