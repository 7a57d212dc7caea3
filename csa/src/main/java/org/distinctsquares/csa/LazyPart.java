package org.distinctsquares.csa;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.distinctsquares.succinct.internal.WordInput;
import org.jspecify.annotations.Nullable;

/** A part of an index file that is parsed when it is first asked for, by any thread. */
final class LazyPart<T> implements Supplier<T> {
  /** Reads a structure, and throws IllegalArgumentException if the words make none. */
  interface Parser<T> {
    T read(WordInput in) throws IOException;
  }

  private final WordInput words;
  private final Parser<T> parser;
  private volatile @Nullable T value;

  LazyPart(WordInput words, Parser<T> parser) {
    this.words = words;
    this.parser = parser;
  }

  /** Parses all of {@code in}, and calls whatever does not fit damage. */
  static <T> T parse(WordInput in, Parser<T> parser) throws IOException {
    try {
      T parsed = parser.read(in);
      in.end();
      return parsed;
    } catch (IllegalArgumentException | EOFException e) {
      throw new IndexFormatException("the index is damaged: " + e.getMessage());
    }
  }

  synchronized T load() throws IOException {
    if (value == null) {
      value = parse(words.copy(), parser);
    }
    return value;
  }

  @Override
  public T get() {
    T loaded = value;
    try {
      return loaded != null ? loaded : load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
