package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FittedAxisTest {
  private static String labels(Axis axis, double... values) {
    FittedAxis fitted = FittedAxis.around(axis, DoubleStream.of(values));
    return String.join(" ", fitted.labels(fitted.ticks(170, label -> 8)));
  }

  @Test
  void ticksAreRoundNumbersOnNarrowAndWideRanges() {
    Axis log = Axis.logarithmic("");
    assertEquals("2.30 2.35 2.40 2.45 2.50", labels(log, 2.3, 2.5));
    assertEquals("20 30 50 100 200 300 500 1,000", labels(log, 25, 1000));
    assertEquals("10⁰ 10² 10⁴ 10⁶ 10⁸ 10¹⁰", labels(log, 1, 1e10));
    assertEquals("0 20 40 60 80 100", labels(Axis.linear(""), 0, 100));
  }

  @Test
  void everyRangeHoldsItsDataAndHasSeveralTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double low = Math.pow(10, 12 * random.nextDouble() - 4);
      double high = i % 50 == 0 ? low : low * Math.pow(10, 9 * Math.pow(random.nextDouble(), 3));
      FittedAxis axis = FittedAxis.around(new Axis("", i % 3 > 0), DoubleStream.of(low, high));
      assertTrue(0 < axis.fraction(low) && axis.fraction(high) < 1, axis.toString());
      assertTrue(
          high < 1.2 * low || axis.fraction(high) - axis.fraction(low) > 0.8, axis.toString());
      List<String> labels = axis.labels(axis.ticks(280, Font.anySans(8)::width));
      assertTrue(labels.size() >= 2, axis + " " + labels);
      assertEquals(labels.size(), Set.copyOf(labels).size(), labels.toString());
    }
  }
}
