package org.distinctsquares.cli.input;

import org.distinctsquares.Text;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Label;
import org.jspecify.annotations.Nullable;

/** Lets through what {@code --record} and {@code --prefix} ask for, and enforces the size limit. */
final class Selection implements SymbolSink {
  /** Stops a parser once the prefix is complete. */
  static final class Complete extends RuntimeException {
    private static final long serialVersionUID = 1;

    Complete() {
      super("the prefix is complete", null, false, false);
    }
  }

  private final Input input;
  private final @Nullable String wanted;
  private final boolean versionedNames;
  private final SymbolSink sink;
  private final Console console;
  private long remaining;
  private long length;
  private boolean selected;
  private boolean foundAny;

  Selection(Input input, ReadSettings settings, SymbolSink sink, Console console) {
    this.input = input;
    this.sink = sink;
    this.console = console;
    wanted = settings.record();
    versionedNames = settings.versionedNames();
    remaining = settings.prefix();
  }

  boolean foundAny() {
    return foundAny;
  }

  /** Tells whether the record that has begun is let through. */
  boolean isSelected() {
    return selected;
  }

  /** Returns how many more symbols the prefix takes. */
  long remaining() {
    return remaining;
  }

  /** Tells whether {@code --record} gives this very name. */
  boolean isAskedFor(Label name) {
    return name.chars().equals(wanted);
  }

  /** Tells whether a record of this name could be let through. */
  boolean admits(Label name) {
    return wanted == null || isAskedFor(name);
  }

  /** Prints a note, once for each input and topic. */
  void note(String topic, String message) {
    console.note(topic + " " + input.shown(), input.shown() + ": " + message);
  }

  void checkLength(long symbols) {
    if (symbols > Text.MAX_LENGTH) {
      throw Failure.of(
          input.shown()
              + ": the text is longer than the limit of 2,000,000,000 symbols; split it, or take a"
              + " part with --prefix");
    }
  }

  @Override
  public void begin(Label name, Notation notation, int expectedLength) {
    begin(name, name, notation, expectedLength);
  }

  /** Starts a record that also has a versioned accession. */
  void begin(Label name, Label versioned, Notation notation, int expectedLength) {
    selected = admits(name) || admits(versioned);
    if (selected && foundAny && wanted != null) {
      note(
          "namesake",
          "a later record is also named '" + wanted + "'; --record takes only the first");
      selected = false;
    }
    length = 0;
    if (selected) {
      foundAny = true;
      sink.begin(versionedNames ? versioned : name, notation, expectedLength);
      advance(0);
    }
  }

  @Override
  public void add(byte[] symbols, int from, int count) {
    if (selected) {
      int taken = (int) Math.min(count, remaining);
      checkLength(length + taken);
      sink.add(symbols, from, taken);
      advance(taken);
    }
  }

  @Override
  public void add(int symbol) {
    if (selected) {
      checkLength(length + 1);
      sink.add(symbol);
      advance(1);
    }
  }

  private void advance(int count) {
    length += count;
    remaining -= count;
    if (remaining == 0) {
      throw new Complete();
    }
  }

  @Override
  public void markCircular() {
    if (selected) {
      sink.markCircular();
    }
  }

  @Override
  public void end(boolean isLast) {
    if (selected) {
      sink.end(isLast || wanted != null);
    }
  }
}
