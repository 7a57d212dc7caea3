package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.Axis;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Plot;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Task;

/** An experiment that plots the size of structures against the time of their queries. */
interface QueryExperiment extends Experiment {
  String PART = "queries";

  /** A built structure, as the function that is timed, with its size and its queries. */
  record Subject(Queries.Query query, long bits, Queries queries) {}

  /** Runs in the JVM that JMH forks. */
  Subject build(Cell cell) throws IOException;

  @Override
  default String part() {
    return PART;
  }

  @Override
  default Result measure(Cell cell) throws IOException {
    return QueryBenchmark.run(cell);
  }

  default Task task(Bench bench, TextFile text, Cell cell) {
    return Task.of("query", text, name() + ":" + cell.variant(), 0, bench.programs().cell(cell));
  }

  default List<Section> section(
      Selection all, String title, String caption, Function<Selection, String> label) {
    Selection own = all.where("structure", name());
    DataTable table =
        new DataTable(
            name(),
            "Size and query time",
            caption + " Errors are 99.9% confidence intervals over five rounds, by JMH for ours.",
            List.of("text", "n", "structure", "bits per symbol", "nanoseconds"));
    for (Selection text : own.groupBy("text")) {
      for (Selection cell : text.groupBy("variant")) {
        String time = cell.show("nanos", 0) + " ± " + cell.show("error", 0);
        table.add(
            cell.get("text"), cell.show("n", 0), label.apply(cell), cell.show("bits", 2), time);
      }
    }
    Function<Selection, Plot.Point> point =
        cell -> new Plot.Point(label.apply(cell), "", cell.median("bits"), cell.median("nanos"));
    List<Plot> plots =
        Plot.tradeOffs(
            name(),
            title,
            Axis.logarithmic("bits per symbol"),
            Axis.logarithmic("nanoseconds per query"),
            own,
            point);
    return List.of(new Section(title, List.of(table), plots));
  }
}
