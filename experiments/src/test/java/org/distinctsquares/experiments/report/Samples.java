package org.distinctsquares.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables and plots that are hard to lay out. */
final class Samples {
  static final String ODD = "a_b&c%d#e$f{g}h\\i~j^k<l>m|n\"o[p]--q*,= ε±×³µ Köppl 中😀\t";

  private static final List<String> TEXTS =
      List.of(
          "xml",
          "dna",
          "english",
          "proteins",
          "sources",
          "rep-dna",
          "rep-sources",
          "revisions",
          "log",
          "sparse",
          "microsatellite");

  private Samples() {}

  static DataTable table(int columns, int rows, String heading, String cell) {
    List<String> headers = new ArrayList<>(List.of("text"));
    IntStream.range(1, columns).forEach(column -> headers.add(heading + " " + column));
    DataTable table =
        new DataTable(
            "t" + columns + "-" + rows, columns + " columns", "Of " + heading + ".", headers);
    for (int row = 0; row < rows; row++) {
      table.add(
          List.of(TEXTS.get(row * TEXTS.size() / rows)),
          Stream.generate(() -> cell).limit(columns - 1));
    }
    return table;
  }

  static List<DataTable> tables() {
    return List.of(
        table(10, 11, "peak bits per symbol, lz-with-lce-index", "1,234.5"),
        table(7, 4, "ε = 1/4, µs", "1,234 (1,200–1,310)"),
        table(5, 90, "nanoseconds per query", "158 ± 14"),
        table(25, 3, "mine", "209,715,200"),
        table(3, 2, ODD, ODD),
        table(4, 2, "W".repeat(90), "m/".repeat(900)));
  }

  /** Families whose points lie close together. */
  static Plot crowded(int families, long seed) {
    Random random = new Random(seed);
    List<Plot.Point> points = new ArrayList<>();
    for (int family = 0; family < families; family++) {
      for (int rate = 4; rate <= 128; rate *= 2) {
        double y = 200 * rate * (1 + random.nextDouble());
        double x = 2.3 + 0.2 * family + 40.0 / rate;
        points.add(new Plot.Point("family " + family, "s=" + rate, x, y, 0.9 * y, 1.2 * y));
      }
    }
    return Plot.curves(
            "crowded" + families,
            "Crowded",
            Axis.logarithmic("bits per symbol"),
            Axis.logarithmic("nanoseconds per query"),
            points)
        .withFront();
  }

  static Plot bars(Axis axis) {
    Random random = new Random(1);
    List<Plot.Bar> bars = new ArrayList<>();
    for (String text : TEXTS) {
      for (int family = 0; family < 4; family++) {
        double y = (0.1 + 0.2 * family * family) * (1 + random.nextDouble() / 2);
        bars.add(new Plot.Bar(text, "engine " + family, y, 0.95 * y, 1.1 * y));
      }
    }
    return Plot.bars("bars-" + axis.isLogarithmic(), "Counting", axis, bars)
        .withReference(1, "yardstick");
  }

  static List<Plot> plots() {
    String name = ODD.repeat(3);
    List<Plot.Point> wide =
        List.of(new Plot.Point(name, "ε=1/4", 1, 1e-6), new Plot.Point(name, ODD, 2e8, 3e9));
    List<Plot.Point> one = List.of(new Plot.Point("only", "1", 0, 2.3e7));
    return List.of(
        crowded(3, 1),
        crowded(12, 1),
        bars(Axis.linear("yardsticks")),
        bars(Axis.logarithmic("yardsticks")),
        Plot.curves("odd", name, Axis.logarithmic(name), Axis.logarithmic(name), wide)
            .withReference(1, ODD)
            .withCaption(name),
        Plot.curves("one", "One point", Axis.linear("x"), Axis.linear("y"), one),
        Plot.bars("odd-bar", "One bar", Axis.linear("y"), List.of(new Plot.Bar(name, ODD, 0))));
  }

  static PlotLayout layOut(Plot plot) {
    return new PlotLayout(plot, new Palette(List.of(plot)));
  }
}
