package org.distinctsquares;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.index.Lce;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.SelectKind;
import org.distinctsquares.succinct.SuccinctLengths;
import org.distinctsquares.succinct.SuccinctRmq;
import org.junit.jupiter.api.Test;

class Algorithm1Test {
  private static void check(int[] word) {
    Text text = Words.text(word);
    IntArray lpf = SuccinctLengths.of(IntArray.of(SuffixArrays.lpf(text)), SelectKind.SIMPLE);
    StringJoiner inOrder = new StringJoiner(", ", "[", "]");
    Algorithm1.findSquares(
        Lce.of(text), lpf, SuccinctRmq.of(lpf), (s, p) -> inOrder.add("(" + s + ", " + p + ")"));
    assertEquals(BruteForce.squares(word).toString(), inOrder.toString());
  }

  @Test
  void allShortWords() {
    Words.allShort(14, 9, Algorithm1Test::check);
  }

  @Property(tries = 400, seed = "6")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 900));
  }

  @Test
  void hardFamilies() {
    Words.hard(600).forEach(Algorithm1Test::check);
  }
}
