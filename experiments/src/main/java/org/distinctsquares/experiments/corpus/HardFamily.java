package org.distinctsquares.experiments.corpus;

import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Texts on which careless square finders turn quadratic, with their exact numbers of squares. */
public enum HardFamily {
  UNARY,
  /** Fraenkel and Simpson (1999): the word of length F(n) has 2 (F(n - 2) - 1) squares. */
  FIBONACCI,
  /** ((ab)^k a)^2 twice: the lengths and periods of its runs add up to Θ(n²). */
  LONG_RUNS,
  /** One primitive 171-mer repeated, as in a centromere. */
  SATELLITE,
  /** Fraenkel and Simpson (1998): almost one distinct square per symbol. */
  DENSE;

  /** A text, one character a byte, and its number of distinct squares. */
  public record Member(String text, long squares) {}

  /** Returns the longest member of at most {@code size >= 1000} symbols. */
  public Member member(int size) {
    return switch (this) {
      case UNARY -> new Member("a".repeat(size), size / 2);
      case FIBONACCI -> fibonacci(size);
      case LONG_RUNS -> {
        int k = (size - 5) / 8;
        String half = ("ab".repeat(k) + "a").repeat(2);
        yield new Member(half + "#" + half, 2L * (k / 2) + k + 1);
      }
      case SATELLITE -> satellite(size);
      case DENSE -> dense(size);
    };
  }

  private static Member fibonacci(int size) {
    String shorter = "a";
    String word = "ab";
    while (word.length() + shorter.length() <= size) {
      String longer = word + shorter;
      shorter = word;
      word = longer;
    }
    return new Member(word, 2L * (word.length() - shorter.length() - 1));
  }

  private static Member satellite(int size) {
    int[] unit = new Random(171).ints(1, 256).distinct().limit(171).toArray();
    String text =
        new String(unit, 0, unit.length).repeat(size / unit.length + 1).substring(0, size);
    return new Member(
        text,
        IntStream.rangeClosed(1, size / 342)
            .mapToLong(k -> Math.min(171, size - 342 * k + 1))
            .sum());
  }

  private static Member dense(int size) {
    StringBuilder text = new StringBuilder();
    int m = 0;
    while (text.length() + 3 * (m + 1) + 5 <= size) {
      m++;
      text.append("0".repeat(m + 1))
          .append('1')
          .append("0".repeat(m))
          .append('1')
          .append("0".repeat(m + 1))
          .append('1');
    }
    return new Member(text.toString(), (3L * m * m + 7L * m - 6) / 2 + (m + 1) / 2);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
