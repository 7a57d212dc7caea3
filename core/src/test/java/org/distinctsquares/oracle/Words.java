package org.distinctsquares.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.distinctsquares.Text;
import org.distinctsquares.internal.text.Symbols;

/** Inputs for tests: all short words, seeded random texts and the hard families. */
public final class Words {
  private Words() {}

  /** Returns the symbols of a string. */
  public static int[] of(String word) {
    return word.chars().toArray();
  }

  /** Returns a byte text if the symbols allow one. */
  public static Text text(int[] word) {
    return Symbols.copy(word.length, i -> word[i]);
  }

  /** Visits every word of exactly the given length over the first letters. */
  public static void ofLength(int letters, int length, Consumer<int[]> visitor) {
    for (int code = 0; code < Math.pow(letters, length); code++) {
      int[] word = new int[length];
      for (int i = 0, rest = code; i < length; i++, rest /= letters) {
        word[i] = 'a' + rest % letters;
      }
      visitor.accept(word);
    }
  }

  /** Visits the binary and ternary words up to the given lengths, and the usual edge cases. */
  public static void allShort(int binary, int ternary, Consumer<int[]> visitor) {
    IntStream.rangeClosed(0, binary).forEach(length -> ofLength(2, length, visitor));
    IntStream.rangeClosed(3, ternary).forEach(length -> ofLength(3, length, visitor));
    visitor.accept(of("a".repeat(100)));
    visitor.accept(new int[] {0, 0, 255, 255});
    visitor.accept(new int[70]);
    visitor.accept(IntStream.range(0, 260).map(i -> i % 256).toArray());
    visitor.accept(
        new int[] {0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE, Integer.MIN_VALUE, -1, -1});
  }

  /** Returns a text that mixes noise, copies and periodic stretches, over bytes or integers. */
  public static int[] random(long seed, int maxLength) {
    Random random = new Random(seed);
    int[] letters = random.ints(1 + random.nextInt(random.nextInt(4) == 0 ? 400 : 4)).toArray();
    int kind = random.nextInt(4);
    Arrays.setAll(letters, i -> kind == 0 ? letters[i] : kind == 1 ? i - 1 : (i - 1) & 0xff);
    int[] word = new int[random.nextInt(maxLength + 1)];
    int scale = 1 + random.nextInt(32 - Integer.numberOfLeadingZeros(maxLength));
    for (int i = 0; i < word.length; ) {
      int distance = i == 0 ? 0 : 1 + random.nextInt(Math.min(i, 1 << random.nextInt(scale + 1)));
      int copied =
          distance == 0 ? 0 : random.nextInt(random.nextBoolean() ? 2 * distance : 1 << scale);
      int noise = random.nextInt(1 << random.nextInt(5)) + (i == 0 ? 1 : 0);
      for (int k = 0; k < copied + noise && i < word.length; k++, i++) {
        word[i] = k < copied ? word[i - distance] : letters[random.nextInt(letters.length)];
      }
    }
    return word;
  }

  /** Returns the longest Fibonacci word of at most {@code size} symbols. */
  public static String fibonacci(int size) {
    String shorter = "a";
    String word = "ab";
    while (word.length() + shorter.length() <= size) {
      String longer = word + shorter;
      shorter = word;
      word = longer;
    }
    return word;
  }

  /** Returns a text whose runs' lengths add up to Θ(n²). */
  public static String longRuns(int size) {
    String half = ("ab".repeat(size / 8) + "a").repeat(2);
    return half + "#" + half;
  }

  /** Returns one text of about {@code size} symbols from each hard family. */
  public static List<int[]> hard(int size) {
    StringBuilder dense = new StringBuilder();
    for (int i = 1; dense.length() < size; i++) {
      dense.append("0".repeat(i + 1) + "1" + "0".repeat(i) + "1" + "0".repeat(i + 1) + "1");
    }
    return List.of(
        of("a".repeat(size)),
        of(fibonacci(size)),
        of(longRuns(size)),
        IntStream.range(0, size).map(i -> i % 171 * 37 % 256).toArray(),
        of(dense.toString()));
  }
}
