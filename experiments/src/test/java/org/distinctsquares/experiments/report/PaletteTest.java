package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  private static Plot plot(String... families) {
    List<Plot.Bar> bars = Stream.of(families).map(family -> new Plot.Bar("t", family, 1)).toList();
    return Plot.bars("", "", Axis.linear(""), bars);
  }

  @Test
  void familiesThatShareAPlotDifferInColourHoweverManyTheReportHas() {
    List<Plot> plots =
        IntStream.range(0, 30)
            .mapToObj(i -> plot("a" + i, "ours", "a" + (i + 1), "b" + i))
            .toList();
    Palette palette = new Palette(plots);
    for (Plot plot : plots) {
      assertEquals(
          4,
          plot.families().stream().map(family -> palette.of(family).colour()).distinct().count());
    }
  }
}
