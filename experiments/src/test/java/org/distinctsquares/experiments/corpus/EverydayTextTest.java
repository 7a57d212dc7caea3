package org.distinctsquares.experiments.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.Text;
import org.distinctsquares.index.LzFactorization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EverydayTextTest {
  private static final int SIZE = 400_000;

  @ParameterizedTest
  @EnumSource(EverydayText.class)
  void aTextIsTheSameEveryTimeAndRepetitiveButNotPeriodic(EverydayText kind) {
    String text = kind.generate(SIZE);
    assertEquals(SIZE, text.length());
    assertEquals(text, kind.generate(SIZE));
    // Random DNA of this length has about SIZE / 8 factors.
    int factors = LzFactorization.of(Text.of(text)).size();
    assertTrue(factors > 100 && factors < SIZE / 25, "factors: " + factors);
  }

  @Test
  void breaksComeAtTheStatedRates() {
    assertEquals(SIZE / 200.0, count(EverydayText.SPARSE, '\1'), SIZE / 2000.0);
    // One redrawn base in four is a C, which the satellite lacks.
    assertEquals(SIZE / 200.0, count(EverydayText.MICROSATELLITE, 'C'), SIZE / 2000.0);
    assertEquals(16, count(EverydayText.NEAR_COPIES, 'N'));
  }

  private static long count(EverydayText kind, char symbol) {
    return kind.generate(SIZE).chars().filter(c -> c == symbol).count();
  }
}
