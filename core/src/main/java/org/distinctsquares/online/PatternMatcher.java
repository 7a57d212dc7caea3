package org.distinctsquares.online;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.distinctsquares.internal.text.Symbols;

/** Knuth, Morris and Pratt's search, for a pattern that is a piece of the text itself. */
final class PatternMatcher {
  /** The length of the longest proper border of each prefix of the pattern, by its length. */
  private int[] borders = new int[2];

  private int start;
  private int length;

  /** Takes {@code length} symbols at {@code start}, at least one, as the pattern. */
  void setPattern(Symbols text, int start, int length) {
    this.start = start;
    this.length = length;
    borders = IntArrays.grow(borders, length + 1, 2);
    for (int i = 1; i < length; i++) {
      borders[i + 1] = step(text, borders[i], text.at(start + i));
    }
  }

  /** Returns the pattern's smallest period. */
  int period() {
    return length - borders[length];
  }

  /** Returns the end of the first occurrence within {@code [from, to)}, or -1 if there is none. */
  int firstEnd(Symbols text, int from, int to) {
    int matched = 0;
    for (int i = from; i < to; i++) {
      matched = step(text, matched, text.at(i));
      if (matched == length) {
        return i + 1;
      }
    }
    return -1;
  }

  private int step(Symbols text, int matched, int symbol) {
    while (text.at(start + matched) != symbol) {
      if (matched == 0) {
        return 0;
      }
      matched = borders[matched];
    }
    return matched + 1;
  }
}
