package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlotLayoutTest {
  @Test
  void labelsStayInTheFrameAndCoverNeitherEachOtherNorAPoint() {
    for (int seed = 0; seed < 6; seed++) {
      Plot plot = Samples.crowded(1 + seed, seed);
      PlotLayout layout = Samples.layOut(plot);
      Rectangle2D frame = new Rectangle2D.Double(0, 0, layout.frameWidth, PlotLayout.FRAME_HEIGHT);
      List<Rectangle2D> boxes = layout.labels().stream().map(LabelPlacer.Label::box).toList();
      assertEquals(plot.points().size(), boxes.size());
      for (Rectangle2D box : boxes) {
        assertTrue(frame.contains(box));
        assertEquals(1, boxes.stream().filter(box::intersects).count());
        assertTrue(plot.points().stream().map(layout::at).noneMatch(box::contains));
      }
    }
  }

  @Test
  void closeSizesAreAMarkerApartBesideAPlainArray() {
    List<Plot.Point> points =
        Stream.of(2.3, 2.5, 42.5).map(bits -> new Plot.Point("", "", bits, 100)).toList();
    Axis log = Axis.logarithmic("");
    PlotLayout layout = Samples.layOut(Plot.curves("", "", log, log, points));
    assertTrue(layout.x(2.5) - layout.x(2.3) > 6);
  }

  @Test
  void barsStartAtZeroAndTheReferenceIsInSight() {
    Plot plot = Plot.bars("", "", Axis.linear(""), List.of(new Plot.Bar("dna", "ours", 0.1)));
    PlotLayout layout = Samples.layOut(plot.withReference(1, "yardstick"));
    assertEquals(PlotLayout.FRAME_HEIGHT, layout.y(0));
    assertTrue(layout.y(1) > 0);
    assertEquals(List.of("ours", "yardstick"), layout.legend());
  }
}
