package org.distinctsquares.internal.sort;

import org.distinctsquares.internal.text.Symbols;

/** A text over {@code [0, alphabetSize)}: the names of the LMS substrings of the level above. */
record Names(Symbols text, int alphabetSize) {}
