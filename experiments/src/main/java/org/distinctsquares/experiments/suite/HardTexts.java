package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.distinctsquares.experiments.corpus.HardFamily;
import org.distinctsquares.experiments.corpus.Scale;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.Axis;
import org.distinctsquares.experiments.report.Check;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Plot;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Task;

/** How the time grows on the families that make careless algorithms quadratic. */
final class HardTexts implements Experiment {
  @Override
  public String name() {
    return "hard";
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException {
    Scale scale = bench.scale();
    Set<Integer> sizes = new TreeSet<>(scale.hardSizes());
    sizes.addAll(scale.hardTreeSizes());
    for (HardFamily family : HardFamily.values()) {
      for (int size : sizes) {
        HardFamily.Member member = family.member(size);
        TextFile text = bench.corpus().write(family.toString(), "hard", member.text());
        List<Task> own = new ArrayList<>();
        for (int repeat = 0;
            repeat < scale.repeats() && scale.hardSizes().contains(size);
            repeat++) {
          for (Counter engine : Counter.values()) {
            own.add(engine.task(name(), bench, text, repeat));
          }
        }
        if (scale.hardTreeSizes().contains(size)) {
          Stream.of(Trees.Job.values()).forEach(job -> own.add(job.task(name(), bench, text, 0)));
        }
        own.forEach(task -> tasks.add(task.with("size", size, "expected", member.squares())));
      }
    }
  }

  @Override
  public List<Check> checks(Selection all) {
    Check check = new Check("counts on the hard families against their formulas");
    for (Result result : all.where("kind", name()).results()) {
      check.compare(result, "squares", result.get("expected"));
    }
    return List.of(check);
  }

  @Override
  public List<Section> sections(Selection all) {
    Selection hard = all.where("kind", name());
    DataTable counting = growth(hard, "hard", "Counting squares", Counter.values());
    DataTable trees = growth(hard, "hard-trees", "Trees and streaming", Trees.Job.values());
    List<Plot> plots = Stream.of(Counter.values()).map(engine -> plot(hard, engine)).toList();
    return List.of(new Section("Hard families", List.of(counting, trees), plots));
  }

  private static Plot plot(Selection hard, Counter engine) {
    List<Plot.Point> points = new ArrayList<>();
    for (Selection cell : hard.where("variant", engine).groupBy("text", "n")) {
      points.add(
          new Plot.Point(cell.get("text"), "", cell.median("n") / 1e6, cell.nanosPerSymbol()));
    }
    String title = "Hard families, engine " + engine;
    return Plot.curves(
        "hard-" + engine,
        title,
        Axis.logarithmic("millions of symbols"),
        Axis.logarithmic("nanoseconds per symbol"),
        points);
  }

  private static DataTable growth(Selection hard, String id, String title, Enum<?>[] variants) {
    List<Selection> columns = new ArrayList<>();
    for (Enum<?> variant : variants) {
      hard.where("variant", variant).groupBy("size").stream()
          .sorted(Comparator.comparingDouble(HardTexts::megabytes))
          .forEach(columns::add);
    }
    Stream<String> names =
        columns.stream()
            .map(column -> column.get("variant") + ", " + megabytes(column) + " MB")
            .map(name -> name.replace(".0 ", " "));
    DataTable table =
        new DataTable(
            id,
            title + ", in nanoseconds per symbol",
            "Whole processes, so the JVM's start weighs on the small sizes. A family's member may"
                + " be shorter than its column says.",
            Stream.concat(Stream.of("family"), names).toList());
    for (Selection family : hard.groupBy("text")) {
      String name = family.get("text");
      Stream<Selection> cells = columns.stream().map(column -> column.where("text", name));
      table.add(List.of(name), cells.map(cell -> cell.show(cell.nanosPerSymbol(), 0)));
    }
    return table;
  }

  private static double megabytes(Selection column) {
    return Integer.parseInt(column.get("size")) / 1e6;
  }
}
