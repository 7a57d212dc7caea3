package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class PgfPlotTest {
  @Test
  void theCoordinatesAreTheMeasuredValuesFromLeftToRight() {
    List<Plot.Point> points =
        List.of(new Plot.Point("a", "", 8, 90), new Plot.Point("a", "ε", 2.33, 158, 150, 170));
    Plot plot = Plot.curves("", "", Axis.linear("bits"), Axis.logarithmic("ns"), points);
    String source = PgfPlot.of(Samples.layOut(plot));
    assertTrue(source.contains("(2.33,158) += (0,12) -= (0,8)\n  (8,90)}"), source);
    assertTrue(source.contains("xmode=normal") && source.contains("ymode=log"), source);
    assertTrue(source.contains("{$\\varepsilon$};"), source);
  }
}
