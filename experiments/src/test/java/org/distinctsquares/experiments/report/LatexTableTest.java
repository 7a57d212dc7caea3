package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LatexTableTest {
  @Test
  void onlyALongTableNeedsMoreThanBooktabs() {
    assertFalse(Samples.table(3, 20, "bits", "1").latex().contains("longtable"));
    String source = Samples.table(3, 60, "bits", "17").latex();
    assertTrue(source.contains("\\begin{longtable}") && source.contains("\\endhead"));
    assertEquals(60, source.lines().filter(line -> line.endsWith("& 17 & 17 \\\\")).count());
  }
}
