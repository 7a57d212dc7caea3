package org.distinctsquares.internal.runs;

import java.util.Arrays;
import java.util.Random;
import org.distinctsquares.internal.text.Symbols;

/** Seeded texts that are made mostly of stretches, with scattered breaks. */
public final class PeriodicWords {
  private PeriodicWords() {}

  /**
   * Returns repeats of repeats, at up to four scales, with symbols changed, lost and gained at
   * each. One text in four has integer symbols.
   */
  public static int[] random(long seed, int maxLength) {
    Random random = new Random(seed);
    int length = maxLength / 4 + random.nextInt(maxLength - maxLength / 4 + 1);
    int letters = 2 + random.nextInt(3);
    int[] word = random.ints(1 + random.nextInt(1 << random.nextInt(6)), 0, letters).toArray();
    for (int scale = random.nextInt(4); scale >= 0; scale--) {
      int size = scale == 0 ? length : Math.min(length, word.length * (2 + random.nextInt(80)));
      size += random.nextInt(word.length);
      word = repeat(word, size, 1 + size / (1 << random.nextInt(8)), letters, random);
    }
    int factor = random.nextInt(4) == 0 ? -0x01010100 : 1;
    return Arrays.stream(word).limit(length).map(symbol -> symbol * factor).toArray();
  }

  /** Repeats {@code unit} with breaks that are on average {@code meanGap} symbols apart. */
  static int[] repeat(int[] unit, int length, int meanGap, int letters, Random random) {
    int[] word = new int[length];
    for (int i = 0, phase = 0; i < length; i++) {
      int fault = random.nextInt(meanGap) == 0 ? random.nextInt(4) : -1;
      // Faults 0 to 3 gain a symbol, change one, lose one and lose many.
      phase += fault == 2 ? 1 : fault == 3 ? random.nextInt(unit.length) : 0;
      word[i] = fault == 0 || fault == 1 ? random.nextInt(letters) : unit[phase % unit.length];
      phase = (phase + (fault == 0 ? 0 : 1)) % unit.length;
    }
    return word;
  }

  /**
   * Returns squares of single integers whose hashes agree in the low bits. They crowd the table of
   * {@link DistinctRuns}, which is the one known way to spend the budget.
   */
  public static int[] colliding() {
    int[] symbol = {0};
    Symbols text = Symbols.of(symbol, 1);
    int[] word = new int[16_000];
    for (int i = 0; i < word.length; symbol[0]++) {
      if (text.hash(0, 1) % 4096 == 0) {
        word[i++] = symbol[0];
        word[i++] = symbol[0];
      }
    }
    return word;
  }
}
