package org.distinctsquares.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Algorithm1;
import org.distinctsquares.Text;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Rmq;
import org.distinctsquares.succinct.SuccinctLengths;
import org.junit.jupiter.api.Test;

/** Algorithm 1 on the sparse form of LPF and its RMQ. */
class SparseLpfTest {
  /** Returns the number of range minimum queries that it took. */
  private static int check(int[] word) {
    Text text = Words.text(word);
    SuccinctLengths lpf = SuccinctLengths.of(IntArray.of(SuffixArrays.lpf(text))).sparse();
    Rmq minima = lpf.rmq();
    int[] queries = {0};
    StringJoiner inOrder = new StringJoiner(", ", "[", "]");
    Algorithm1.findSquares(
        Lce.of(text),
        lpf,
        (from, to) -> {
          queries[0]++;
          return minima.argMin(from, to);
        },
        (start, period) -> inOrder.add("(" + start + ", " + period + ")"));
    assertEquals(BruteForce.squares(word).toString(), inOrder.toString());
    return queries[0];
  }

  @Test
  void allShortWords() {
    Words.allShort(11, 7, SparseLpfTest::check);
  }

  @Property(tries = 100, seed = "9")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 900));
  }

  /** Copies of the square's rotations make LPF stay just too large, so jumps cannot skip them. */
  @Test
  void aTextThatNeedsTheRangeMinima() {
    int period = 24;
    IntArrayList word = new IntArrayList();
    for (int rotation = 0; rotation < period; rotation++) {
      for (int i = 0; rotation != 15 && i < 2 * period; i++) {
        word.add((rotation + i) % period);
      }
      word.add(period + rotation);
    }
    IntStream.range(0, 4 * period).forEach(i -> word.add(i % period));
    assertTrue(check(word.toIntArray()) > 0);
  }
}
