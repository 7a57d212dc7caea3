package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class FontTest {
  private final Font font = Font.tex(9);

  @Test
  void wrappingLosesNothingAndKeepsToTheWidth() {
    String text = "sdsl-rmq_succinct_sct, ε = 1/4, 中 " + "f0".repeat(32) + " 1,234 (1,200–1,310)";
    for (int limit = 50; limit < 700; limit += 7) {
      List<String> lines = font.wrap(text, limit);
      assertEquals(text.replace(" ", ""), String.join("", lines).replace(" ", ""));
      for (String line : lines) {
        assertTrue(font.width(line) <= limit, line);
      }
    }
  }

  @Test
  void aNumberStaysWithItsUnitAndItsName() {
    assertEquals(List.of("mast,", "10 MB"), font.wrap("mast, 10 MB", font.width("mast, 10 M")));
    assertEquals(List.of("rate", "s = 8"), font.wrap("rate s = 8", font.width("rate s =")));
  }

  @Test
  void aShortenedNameKeepsBothEnds() {
    assertEquals("ab…yz", font.shorten("abcdefghuvwxyz", font.width("ab…yz")));
    assertEquals("abc", font.shorten("abc", 100));
  }
}
