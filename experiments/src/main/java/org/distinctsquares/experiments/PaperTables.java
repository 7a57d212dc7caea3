package org.distinctsquares.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.distinctsquares.experiments.corpus.PizzaChili;
import org.distinctsquares.experiments.corpus.Scale;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;

/** The paper's two tables of measurements. Its own values appear only beside its own texts. */
final class PaperTables {
  private static final List<String> COLUMNS =
      List.of("sigma", "max_lcp", "avg_lcp", "z", "max_factor", "max_factor_pair", "squares");

  private final Selection all;

  PaperTables(Selection all) {
    this.all = all;
  }

  Section section() {
    return new Section(
        "The paper's tables", List.of(evaluation(), times(Plan.LZ), times(Plan.AUTO)), List.of());
  }

  private static Result paperRow(Selection text) {
    boolean isPapersText =
        text.get("origin").equals(PizzaChili.ORIGIN)
            && text.get("n").equals(Integer.toString(PizzaChili.LENGTH));
    return PizzaChili.PAPER.stream()
        .filter(row -> isPapersText && row.get("text").equals(text.get("text")))
        .findFirst()
        .orElse(Result.of());
  }

  private static String beside(String ours, String papers, boolean differs) {
    return papers.isEmpty()
        ? ours
        : ours + " (paper " + papers + (differs ? ", " + DataTable.MISMATCH : "") + ")";
  }

  private DataTable evaluation() {
    DataTable table =
        new DataTable(
            "evaluation",
            "Evaluation",
            "Seconds and peak bytes per symbol are those of the lz engine, the paper's algorithm."
                + " No column counts a sentinel, so σ and z may be one below the paper's, which"
                + " also rounds the average LCP.",
            List.of(
                "text",
                "n",
                "σ",
                "max LCP",
                "avg LCP",
                "z",
                "longest factor",
                "longest pair",
                "squares",
                "seconds",
                "bytes per symbol"));
    for (Selection text : all.where("kind", "text").groupBy("text")) {
      Selection whole = all.where("text", text.get("text")).where("n", text.get("n"));
      Selection stats = whole.where("kind", "stats");
      Selection lz = whole.where("kind", "speed").where("variant", Plan.LZ);
      Result paper = paperRow(text);
      List<String> row = new ArrayList<>(List.of(text.get("text"), stats.show("n", 0)));
      for (String column : COLUMNS) {
        double tolerance = column.matches("sigma|z|avg_lcp") ? 1 : 0;
        row.add(
            beside(
                stats.show(column, column.equals("avg_lcp") ? 1 : 0),
                paper.get(column),
                Math.abs(stats.median(column) - paper.number(column)) > tolerance));
      }
      row.addAll(
          List.of(
              beside(lz.show("seconds", 1), paper.get("200"), false),
              lz.show(lz.bytesPerSymbol(), 1)));
      if (!stats.isEmpty()) {
        table.add(row);
      }
    }
    return table;
  }

  private DataTable times(String engine) {
    List<Integer> sizes =
        (all.where("kind", "settings").get("scale").equals("quick") ? Scale.QUICK : Scale.FULL)
            .prefixes();
    List<String> headers =
        Stream.concat(
                Stream.of("text"),
                sizes.stream()
                    .map(
                        size ->
                            size % Scale.MIB == 0
                                ? size / Scale.MIB + " MiB"
                                : size / 1024 + " KiB"))
            .toList();
    DataTable table =
        new DataTable(
            "times-" + engine,
            "Seconds by prefix, engine " + engine,
            "One run of the whole process for each prefix, and the median for a whole text. A text"
                + " shorter than a column is shown whole, with its size. Any seconds marked as the"
                + " paper's are from its own machine.",
            headers);
    for (Selection text : all.where("kind", "text").groupBy("text")) {
      Selection cells = all.where("text", text.get("text")).where("variant", engine);
      long n = Long.parseLong(text.get("n"));
      List<String> row = new ArrayList<>(List.of(text.get("text")));
      long previous = 0;
      for (int size : sizes) {
        Selection cell =
            size < n ? cells.where("kind", "size").where("n", size) : cells.where("kind", "speed");
        String shown =
            cell.show("seconds", 2)
                + (size > n && !cell.isEmpty()
                    ? String.format(Locale.ROOT, " (%.1f MiB)", (double) n / Scale.MIB)
                    : "");
        row.add(
            previous >= n
                ? Selection.NONE
                : beside(shown, paperRow(text).get(Integer.toString(size / Scale.MIB)), false));
        previous = size;
      }
      if (row.stream().skip(1).anyMatch(cell -> !cell.equals(Selection.NONE))) {
        table.add(row);
      }
    }
    return table;
  }
}
