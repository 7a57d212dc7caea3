package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlotTest {
  @Test
  void theParetoFrontDropsBeatenPoints() {
    List<Plot.Point> points =
        List.of(
            new Plot.Point("c", "", 3, 1),
            new Plot.Point("b", "", 2, 9),
            new Plot.Point("a", "", 1, 5));
    Plot plot = Plot.curves("", "", Axis.linear(""), Axis.linear(""), points);
    assertEquals(List.of("a", "c"), plot.front().stream().map(Plot.Point::family).toList());
  }
}
