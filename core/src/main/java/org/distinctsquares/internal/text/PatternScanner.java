package org.distinctsquares.internal.text;

import org.distinctsquares.Text;
import org.distinctsquares.succinct.internal.Checks;

/**
 * Counts one pattern in texts, in linear time and four bytes for each symbol of the pattern. It is
 * the search of Knuth, Morris and Pratt, which skips to where the first eight bytes match.
 */
public final class PatternScanner {
  /**
   * How often the pattern occurs.
   *
   * @param occurrences the number of its occurrences
   * @param nonOverlapping the most of them that do not overlap
   */
  public record Counts(long occurrences, long nonOverlapping) {
    /** The counts in no text. */
    public static final Counts ZERO = new Counts(0, 0);

    /** Returns the counts in both texts. */
    public Counts plus(Counts other) {
      return new Counts(occurrences + other.occurrences, nonOverlapping + other.nonOverlapping);
    }
  }

  private final Symbols pattern;

  /** For each length, the longest shorter prefix that the prefix of that length ends with. */
  private final int[] borders;

  private final long head;
  private final long headMask;

  /** Prepares for a pattern that is not empty. */
  public PatternScanner(Text pattern) {
    this.pattern = Symbols.of(pattern);
    int length = Checks.inRange("pattern length", pattern.length(), 1, Text.MAX_LENGTH);
    borders = new int[length + 1];
    for (int i = 1; i < length; i++) {
      borders[i + 1] = extend(borders[i], this.pattern.at(i));
    }
    headMask = -1L >>> (Byte.SIZE * (Long.BYTES - Math.min(length, Long.BYTES)));
    head = this.pattern.eightBytes(0, 0) & headMask;
  }

  /** Counts in one text. Taking each occurrence that fits, from the left, overlaps the least. */
  public Counts count(Symbols text) {
    int length = pattern.length();
    int occurrences = 0;
    int nonOverlapping = 0;
    int lastTakenEnd = 0;
    int matched = 0;
    for (int i = skip(text, 0); i < text.length(); i = matched == 0 ? skip(text, i) : i) {
      matched = extend(matched, text.at(i++));
      if (matched == length) {
        occurrences++;
        if (i - length >= lastTakenEnd) {
          nonOverlapping++;
          lastTakenEnd = i;
        }
        matched = borders[length];
      }
    }
    return new Counts(occurrences, nonOverlapping);
  }

  private int extend(int matched, int symbol) {
    int length = matched;
    while (length > 0 && pattern.at(length) != symbol) {
      length = borders[length];
    }
    return pattern.at(length) == symbol ? length + 1 : 0;
  }

  /** Passes positions at which no occurrence starts. */
  private int skip(Symbols text, int from) {
    if (text.isWide()) {
      return from;
    }
    for (int i = from; i < text.length(); i++) {
      if ((text.eightBytes(i, 0) & headMask) == head) {
        return i;
      }
    }
    return text.length();
  }
}
