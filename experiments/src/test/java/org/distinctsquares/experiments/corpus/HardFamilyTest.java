package org.distinctsquares.experiments.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.Squares;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardFamilyTest {
  @ParameterizedTest
  @EnumSource(HardFamily.class)
  void theFormulasOfTheHardFamiliesHold(HardFamily family) {
    for (int size : new int[] {1000, 1237, 50_000}) {
      HardFamily.Member member = family.member(size);
      assertTrue(member.text().length() <= size && member.text().length() > size / 2);
      assertEquals(member.squares(), Squares.of(member.text()).count());
    }
  }
}
