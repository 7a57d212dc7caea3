package org.distinctsquares.cli.input;

import org.distinctsquares.cli.session.Label;
import org.distinctsquares.internal.text.Symbols;

/**
 * One record, in memory.
 *
 * @param name its name
 * @param text its symbols
 * @param notation what they stand for
 * @param isLast false if its input may have further records
 * @param isCircular whether its header says that it is a circular molecule
 */
public record NamedText(
    Label name, Symbols text, Notation notation, boolean isLast, boolean isCircular) {
  /** Makes a record that is not said to be circular. */
  public NamedText(Label name, Symbols text, Notation notation, boolean isLast) {
    this(name, text, notation, isLast, false);
  }
}
