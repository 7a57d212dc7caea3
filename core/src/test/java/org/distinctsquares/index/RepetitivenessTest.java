package org.distinctsquares.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Text;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepetitivenessTest {
  /** Sorts the rotations of the word with its sentinel, and counts runs in the last column. */
  private static long bwtRuns(int[] word) {
    int size = word.length + 1;
    long[][] rotations = new long[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rotations[i][j] = (i + j) % size == word.length ? Long.MIN_VALUE : word[(i + j) % size];
      }
    }
    Arrays.sort(rotations, Arrays::compare);
    return IntStream.range(0, size)
        .filter(i -> i == 0 || rotations[i][size - 1] != rotations[i - 1][size - 1])
        .count();
  }

  private static double delta(int[] word) {
    double delta = 0;
    for (int k = 1; k <= word.length; k++) {
      Set<IntArrayList> substrings = new HashSet<>();
      for (int i = 0; i + k <= word.length; i++) {
        substrings.add(BruteForce.slice(word, i, i + k));
      }
      delta = Math.max(delta, (double) substrings.size() / k);
    }
    return delta;
  }

  private static void check(int[] word) {
    Text text = Words.text(word);
    int[] sa = SuffixArrays.sa(text);
    assertEquals(bwtRuns(word), Repetitiveness.bwtRuns(text, sa));
    double delta = delta(word);
    assertEquals(delta, Repetitiveness.delta(SuffixArrays.plcp(text, sa)));
    int[] lpf = BruteForce.lpf(word);
    assertEquals(delta, Repetitiveness.delta(lpf));
    // A value is reducible exactly if its factor ends where the one before it does.
    long ends = IntStream.range(0, lpf.length).map(i -> i + lpf[i]).distinct().count();
    assertEquals(ends, Repetitiveness.irreducibleValues(lpf));
  }

  @Test
  void allShortWords() {
    Words.allShort(10, 6, RepetitivenessTest::check);
  }

  @Property(tries = 60, seed = "8")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 150));
  }

  @Test
  void noSymbolIsTakenForTheSentinel() {
    check(new int[] {Integer.MIN_VALUE, 0, Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE});
  }

  @ParameterizedTest
  @ValueSource(ints = {511, 512, 513, 1025})
  void runsAcrossBatches(int n) {
    int[] word = new Random(n).ints(n, 0, 2).toArray();
    Text text = Words.text(word);
    assertEquals(bwtRuns(word), Repetitiveness.bwtRuns(text, SuffixArrays.sa(text)));
  }

  @Test
  void refusesArraysOfNoSuchText() {
    assertThrows(
        IllegalArgumentException.class, () -> Repetitiveness.bwtRuns(Text.of("ab"), new int[1]));
    assertThrows(IllegalArgumentException.class, () -> Repetitiveness.delta(new int[] {0, 2}));
  }
}
