package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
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

  @Test
  void whatAnAxisCannotShowIsLeftOut() {
    List<Plot.Point> points =
        List.of(
            new Plot.Point("a", "", 0, 5, 0, Double.NaN),
            new Plot.Point("b", "", 1, 0),
            new Plot.Point("c", "", Double.NaN, 1),
            new Plot.Point("d", "", 1, Double.POSITIVE_INFINITY));
    Plot plot =
        Plot.curves("../a b", "", Axis.linear(""), Axis.logarithmic(""), points)
            .withReference(0, "");
    assertEquals(List.of(new Plot.Point("a", "", 0, 5)), plot.points());
    assertEquals(Optional.empty(), plot.reference());
    assertEquals(".._a_b", plot.id());
  }
}
