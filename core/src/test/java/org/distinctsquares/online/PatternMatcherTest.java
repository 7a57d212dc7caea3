package org.distinctsquares.online;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class PatternMatcherTest {
  private final PatternMatcher matcher = new PatternMatcher();

  @Test
  void everySuffixOfAllShortWordsAsThePattern() {
    Words.allShort(
        10, 6, word -> IntStream.range(0, word.length).forEach(start -> checkSuffix(word, start)));
  }

  private void checkSuffix(int[] word, int start) {
    Symbols text = Symbols.of(Words.text(word));
    int length = word.length - start;
    matcher.setPattern(text, start, length);
    int period = 1;
    while (period < length && BruteForce.lce(word, start, start + period) < length - period) {
      period++;
    }
    assertEquals(period, matcher.period());
    for (int from = 0; from <= start; from++) {
      int first = from;
      while (BruteForce.lce(word, first, start) < length) {
        first++;
      }
      assertEquals(first + length, matcher.firstEnd(text, from, word.length));
      assertEquals(-1, matcher.firstEnd(text, from, first + length - 1));
    }
  }
}
