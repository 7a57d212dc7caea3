package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void specialCharactersBecomeCommands() {
    assertEquals("\\textbackslash{}\\~{}\\^{}\\&\\%\\$\\#\\_\\{\\}", Latex.escape("\\~^&%$#_{}"));
    assertEquals("$\\varepsilon$$\\pm$$\\times$$^{3}$$\\mu$s", Latex.escape("ε±×³µs"));
    assertEquals("K\\\"{o}ppl -{}-quick {[}", Latex.escape("Köppl --quick ["));
  }

  @Test
  void aCharacterThatTexLacksIsShownByItsCode() {
    assertEquals("(U+4E2D) (U+1F600)", Latex.escape("中\n😀"));
  }

  @Test
  void everyCharacterBecomesPrintableAscii() {
    for (char c = 0; c < 0x3000; c++) {
      String escaped = Latex.escape(String.valueOf(c));
      assertTrue(escaped.chars().allMatch(e -> e >= ' ' && e <= '~'), escaped);
    }
  }

  @Test
  void onlyVeryLongWordsMayBreakAnywhere() {
    assertEquals(
        "a path " + "x\\allowbreak{}".repeat(29) + "x", Latex.prose("a path " + "x".repeat(30)));
  }
}
