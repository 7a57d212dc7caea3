package org.distinctsquares.experiments;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Plot;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Selection;

/** The measured LPF table, and the space-time tables and plots. */
final class TradeOffs {
  private static final String PEAK =
      "Peak space is the most live heap beside the text, the output included, sampled after forced"
          + " collections in a fresh JVM. Time is one run on one thread, without those"
          + " collections.";

  private final Selection all;

  TradeOffs(Selection all) {
    this.all = all;
  }

  Section lpf() {
    DataTable table =
        new DataTable(
            "lpf",
            "The four LPF algorithms",
            PEAK,
            List.of(
                "text",
                "n",
                "algorithm",
                "seconds",
                "peak bits per symbol",
                "output bits per symbol"));
    for (Selection cell : all.where("kind", "lpf").groupBy("text", "variant")) {
      table.add(
          cell.get("text"),
          cell.show("n", 0),
          name(cell),
          cell.show("seconds", 2),
          cell.show("work_bits", 1),
          cell.show("output_bits", 2));
    }
    return new Section(
        "LPF construction", List.of(table), constructionPlots("lpf", "LPF construction"));
  }

  Section engines() {
    DataTable table =
        new DataTable(
            "engines",
            "The engines",
            PEAK
                + " lz-with-lce-index is Algorithm 1 in the paper's loop order, on its LCE"
                + " structure.",
            List.of("text", "n", "engine", "seconds", "peak bits per symbol"));
    for (Selection cell : all.where("kind", "engine").groupBy("text", "variant")) {
      table.add(
          cell.get("text"),
          cell.show("n", 0),
          name(cell),
          cell.show("seconds", 2),
          cell.show("work_bits", 1));
    }
    return new Section(
        "Square engines", List.of(table), constructionPlots("engine", "Counting squares"));
  }

  private static String name(Selection cell) {
    String variant =
        cell.get("variant")
            .replace("succinct-tree:", "succinct-tree, ε = ")
            .replace("compressed-tree:", "compressed-tree, s = ");
    return variant.matches("\\d+") ? "ours, s = " + variant : variant;
  }

  private static String fileName(Selection text) {
    return text.get("text").replaceAll("[^A-Za-z0-9.-]", "_");
  }

  private List<Plot> constructionPlots(String kind, String title) {
    List<Plot> plots = new ArrayList<>();
    for (Selection text : all.where("kind", kind).ok().groupBy("text")) {
      List<Plot.Point> points =
          text.groupBy("variant").stream()
              .map(
                  cell ->
                      new Plot.Point(
                          name(cell), cell.median("work_bits"), cell.nanosPerSymbol(), 0))
              .toList();
      plots.add(
          new Plot(
              kind + "-" + fileName(text),
              title + ", " + text.get("text"),
              "peak bits per symbol",
              "nanoseconds per symbol",
              points,
              true));
    }
    return plots;
  }

  List<Section> queries() {
    return List.of(
        query(
            "lengths",
            "LPF and PLCP access",
            "The value at a random position. The name gives the array and Sux4J's select"
                + " structure."),
        query(
            "rmq",
            "RMQ, random ranges",
            "On the LCP array. The block RMQ needs that array, and its size includes it."),
        query("rmq-short", "RMQ, short ranges", "Ranges of up to 1,000 values of the LCP array."),
        query(
            "csa",
            "Compressed suffix array access",
            "SA at a random rank. SA is sampled at rate s, and ISA at 2s."),
        query(
            "lce",
            "LCE",
            "Forward queries on lexicographic neighbours. Sizes are live heap, for both directions,"
                + " with the text where it is needed."));
  }

  private Section query(String structure, String title, String caption) {
    DataTable table =
        new DataTable(
            structure,
            "Size and query time",
            caption + " Errors are 99.9% confidence intervals over five rounds, by JMH for ours.",
            List.of("text", "n", "structure", "bits per symbol", "nanoseconds"));
    List<Plot> plots = new ArrayList<>();
    for (Selection text : all.where("structure", structure).groupBy("text")) {
      List<Plot.Point> points = new ArrayList<>();
      for (Selection cell : text.groupBy("variant")) {
        table.add(
            cell.get("text"),
            cell.show("n", 0),
            name(cell),
            cell.show("bits", 2),
            cell.show("nanos", 0) + " ± " + cell.show("error", 0));
        points.add(
            new Plot.Point(
                name(cell), cell.median("bits"), cell.median("nanos"), cell.median("error")));
      }
      plots.add(
          new Plot(
              structure + "-" + fileName(text),
              title + ", " + text.get("text"),
              "bits per symbol",
              "nanoseconds per query",
              points,
              true));
    }
    return new Section(title, List.of(table), plots);
  }
}
