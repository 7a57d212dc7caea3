package org.distinctsquares.experiments.suite;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.distinctsquares.Text;
import org.distinctsquares.index.SuffixArrays;

/** A million independent pairs of positions, the same in every run. */
final class Queries {
  static final int COUNT = 1 << 20;

  /** A slow structure is checked on fewer pairs, but for longer than it is timed. */
  private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** What a structure is asked about a pair. */
  interface Query {
    int ask(int i, int j);
  }

  final int[] firsts;
  final int[] seconds;

  private Queries(int n) {
    Random random = new Random(1);
    firsts = IntStream.range(0, COUNT).map(i -> random.nextInt(n)).toArray();
    seconds = IntStream.range(0, COUNT).map(i -> random.nextInt(n)).toArray();
  }

  static Queries random(Text text) {
    return new Queries(text.length());
  }

  /** Returns suffixes that are neighbours in lexicographic order. */
  static Queries neighbours(Text text) {
    int[] sa = SuffixArrays.sa(text);
    Queries queries = random(text);
    Arrays.setAll(queries.seconds, i -> sa[Math.max(0, queries.firsts[i] - 1)]);
    Arrays.setAll(queries.firsts, i -> sa[queries.firsts[i]]);
    return queries;
  }

  /** Gives {@code checked} all pairs on a short text, and else the ones that will be timed. */
  static void check(Text text, Function<Text, Queries> draw, Query checked) {
    int n = text.length();
    if (n <= Verifier.SHORT) {
      IntStream.range(0, n * n).forEach(pair -> checked.ask(pair / n, pair % n));
      return;
    }
    Queries queries = draw.apply(text);
    long start = System.nanoTime();
    for (int i = 0; i < COUNT && System.nanoTime() - start < CHECK_NANOS; i++) {
      checked.ask(queries.firsts[i], queries.seconds[i]);
    }
  }
}
