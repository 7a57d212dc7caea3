package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.distinctsquares.Text;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.Axis;
import org.distinctsquares.experiments.report.Plot;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.HeapMeter;
import org.distinctsquares.experiments.run.Programs;
import org.distinctsquares.experiments.run.Task;

/** What the experiments share that measure one computation with the {@link HeapMeter}. */
final class Constructions {
  static final String CAPTION =
      "Peak space is the most live heap beside the text, the output included, sampled after forced"
          + " collections in a fresh JVM. Time is one run on one thread, without those"
          + " collections.";

  private Constructions() {}

  static void plan(String name, Seam<?> seam, Bench bench, List<Task> tasks) throws IOException {
    String flag = "JAVA_OPTS=" + HeapMeter.JVM_FLAG;
    for (TextFile text : bench.slowTexts(bench.scale().slowBuilds())) {
      Function<Cell, List<String>> command =
          cell -> Programs.withVariable(flag, bench.programs().cell(cell));
      seam.plan(
          name,
          bench,
          text,
          cell -> Task.of(name, text, cell.variant(), 0, command.apply(cell)),
          tasks);
    }
  }

  static Result cost(HeapMeter.Measured<?> measured, Text text) {
    return Result.of(
        "seconds", measured.seconds(), "work_bits", 8.0 * measured.peakBytes() / text.length());
  }

  static List<String> row(Seam<?> seam, Selection cell) {
    String seconds = cell.show("seconds", 2);
    return List.of(
        cell.get("text"), cell.show("n", 0), seam.label(cell), seconds, cell.show("work_bits", 1));
  }

  static List<Plot> plots(String name, Seam<?> seam, String title, Selection all) {
    return Plot.tradeOffs(
        name,
        title,
        Axis.logarithmic("peak bits per symbol"),
        Axis.logarithmic("nanoseconds per symbol"),
        all.where("kind", name).ok(),
        cell ->
            new Plot.Point(seam.label(cell), "", cell.median("work_bits"), cell.nanosPerSymbol()));
  }
}
