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
 */
public record NamedText(Label name, Symbols text, Notation notation, boolean isLast) {}
