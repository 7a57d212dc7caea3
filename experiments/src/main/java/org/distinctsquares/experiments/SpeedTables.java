package org.distinctsquares.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Plot;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Programs;

/** Whole processes against the yardstick, and the hard families. */
final class SpeedTables {
  private final Selection all;

  SpeedTables(Selection all) {
    this.all = all;
  }

  Section yardstick() {
    return new Section(
        "Against the yardstick",
        List.of(speed("speed", false), speed("memory", true), trees()),
        List.of());
  }

  private DataTable speed(String id, boolean memory) {
    Selection speed = all.where("kind", "speed");
    List<String> variants =
        speed.groupBy("variant").stream()
            .map(group -> group.get("variant"))
            .filter(variant -> !variant.equals(Programs.YARDSTICK))
            .sorted()
            .toList();
    List<String> headers =
        new ArrayList<>(List.of("text", memory ? "yardstick" : "yardstick, seconds"));
    headers.addAll(variants);
    DataTable table =
        memory
            ? new DataTable(
                id,
                "Peak memory, in bytes per symbol",
                "Peak resident size of the process, with the text and the JVM.",
                headers)
            : new DataTable(
                id,
                "Time to count the squares, in yardsticks",
                "The yardstick is libdivsufsort building only the suffix array of the same file."
                    + " Times are whole processes, as medians of the repeats. Where there is no"
                    + " yardstick they are seconds.",
                headers);
    for (Selection text : speed.groupBy("text")) {
      Selection yardstick = text.where("variant", Programs.YARDSTICK);
      List<String> row =
          new ArrayList<>(
              List.of(
                  text.get("text"),
                  yardstick.show(
                      memory ? yardstick.bytesPerSymbol() : yardstick.median("seconds"),
                      memory ? 1 : 2)));
      for (String variant : variants) {
        Selection cell = text.where("variant", variant);
        row.add(memory ? cell.show(cell.bytesPerSymbol(), 1) : ratio(cell, yardstick, 2));
      }
      table.add(row);
    }
    return table;
  }

  private static String ratio(Selection cell, Selection yardstick, int decimals) {
    return yardstick.ok().isEmpty() && !cell.ok().isEmpty()
        ? cell.show("seconds", 2) + " s"
        : cell.show(cell.median("seconds") / yardstick.median("seconds"), decimals);
  }

  private DataTable trees() {
    DataTable table =
        new DataTable(
            "trees",
            "Trees, streaming and a small heap",
            "Whole processes, as above. The MAST includes its counts.",
            List.of("task", "text", "n", "seconds", "yardsticks", "bytes per symbol"));
    for (Selection group :
        Stream.of("tree", "heap").map(kind -> all.where("kind", kind)).toList()) {
      for (Selection cell : group.groupBy("variant")) {
        if (!cell.get("variant").equals(Programs.YARDSTICK)) {
          table.add(
              cell.get("variant"),
              cell.get("text"),
              cell.show("n", 0),
              cell.show("seconds", 1),
              ratio(cell, group.where("variant", Programs.YARDSTICK), 1),
              cell.show(cell.bytesPerSymbol(), 1));
        }
      }
    }
    return table;
  }

  Section hard() {
    Selection hard = all.where("kind", "hard");
    List<DataTable> tables =
        List.of(
            growth(hard, "hard", "Counting squares", List.of(Plan.LZ, Plan.AUTO)),
            growth(
                hard,
                "hard-trees",
                "Trees and streaming",
                List.of("decoration", "mast", "stream")));
    List<Plot> plots = new ArrayList<>();
    for (String engine : List.of(Plan.LZ, Plan.AUTO)) {
      List<Plot.Point> points =
          hard.where("variant", engine).groupBy("text", "n").stream()
              .map(
                  cell ->
                      new Plot.Point(
                          cell.get("text"), cell.median("n") / 1e6, cell.nanosPerSymbol(), 0))
              .toList();
      plots.add(
          new Plot(
              "hard-" + engine,
              "Hard families, engine " + engine,
              "millions of symbols",
              "nanoseconds per symbol",
              points,
              false));
    }
    return new Section("Hard families", tables, plots);
  }

  private static DataTable growth(Selection hard, String id, String title, List<String> variants) {
    List<Selection> columns =
        variants.stream()
            .flatMap(
                variant ->
                    hard.where("variant", variant).groupBy("size").stream()
                        .sorted(
                            Comparator.comparingDouble(
                                column -> Double.parseDouble(column.get("size")))))
            .toList();
    Stream<String> names =
        columns.stream()
            .map(
                column ->
                    column.get("variant")
                        + ", "
                        + Integer.parseInt(column.get("size")) / 1e6
                        + " MB")
            .map(name -> name.replace(".0 ", " "));
    DataTable table =
        new DataTable(
            id,
            title + ", in nanoseconds per symbol",
            "Whole processes, so the JVM's start weighs on the small sizes. A family's member may"
                + " be shorter than its column says.",
            Stream.concat(Stream.of("family"), names).toList());
    for (Selection family : hard.groupBy("text")) {
      Stream<String> cells =
          columns.stream()
              .map(column -> column.where("text", family.get("text")))
              .map(cell -> cell.show(cell.nanosPerSymbol(), 0));
      table.add(Stream.concat(Stream.of(family.get("text")), cells).toList());
    }
    return table;
  }
}
