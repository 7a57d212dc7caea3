package org.distinctsquares.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Text;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class LzFactorizationTest {
  private static void check(int[] word) {
    int[] lpf = BruteForce.lpf(word);
    LzFactorization plain = LzFactorization.of(Words.text(word));
    for (LzFactorization lz : List.of(plain, plain.asBitVector())) {
      int start = 0;
      for (int x = 0; x < lz.size(); start += lz.length(x++)) {
        assertEquals(start, lz.start(x));
        assertEquals(Math.max(1, lpf[start]), lz.length(x));
        assertTrue(lz.source(x) < start);
        assertEquals(lpf[start], lz.source(x) < 0 ? 0 : BruteForce.lce(word, lz.source(x), start));
      }
      assertEquals(word.length, start);
    }
  }

  @Test
  void allShortWords() {
    Words.allShort(12, 8, LzFactorizationTest::check);
  }

  @Property(tries = 300, seed = "3")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 1200));
  }

  @Test
  void publishedValues() {
    LzFactorization lz = LzFactorization.of(Text.of("abaababacabba"));
    assertArrayEquals(
        new int[] {0, 1, 2, 3, 6, 8, 9, 11},
        IntStream.range(0, lz.size()).map(lz::start).toArray());
  }

  @Test
  void takesTwoIntegersForEachFactor() {
    LzFactorization lz = LzFactorization.of(Text.of("abaababacabba"));
    assertEquals(32 * (2 * 8 + 1), lz.space().bits());
  }
}
