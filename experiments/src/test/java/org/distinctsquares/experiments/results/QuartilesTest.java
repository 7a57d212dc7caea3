package org.distinctsquares.experiments.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class QuartilesTest {
  @Test
  void theyLieOnOrBetweenTheSortedValues() {
    assertEquals(new Quartiles(2, 3, 4), Quartiles.of(DoubleStream.of(100, 1, 3, 2, 4)));
    assertEquals("25.0 (17.5–32.5)", Quartiles.of(DoubleStream.of(10, 20, 30, 40)).show());
    assertEquals(new Quartiles(7, 7, 7), Quartiles.of(DoubleStream.of(7)));
    assertEquals(Selection.NONE, Quartiles.of(DoubleStream.empty()).show());
  }
}
