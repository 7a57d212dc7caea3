package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.experiments.report.Check;
import org.distinctsquares.experiments.report.Report;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Task;

/** The list of experiments. */
public final class Experiments {
  /** In the order of the report. */
  private static final List<Experiment> ALL =
      List.of(
          new Speed(),
          new Trees(),
          new Answers(),
          new Sizes(),
          new HardTexts(),
          new Engines(),
          new LpfConstruction(),
          new LpfAccess(),
          RmqQueries.RANDOM,
          RmqQueries.SHORT,
          new CsaAccess(),
          new LceQueries(),
          new SdslQueries());

  private Experiments() {}

  /** Returns the names that {@code --only} takes. */
  public static List<String> parts() {
    return ALL.stream().map(Experiment::part).distinct().toList();
  }

  /** Does what the fresh JVM of a cell was started for. */
  public static Result run(Cell cell) throws IOException, InterruptedException {
    Experiment experiment = named(cell.experiment());
    return cell.isCheck() ? experiment.check(cell) : experiment.measure(cell);
  }

  static Experiment named(String name) {
    return ALL.stream()
        .filter(experiment -> experiment.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static List<Task> plan(List<String> parts, Bench bench)
      throws IOException, InterruptedException {
    List<Task> tasks = new ArrayList<>();
    for (String part : parts) {
      for (Experiment experiment : ALL) {
        if (experiment.part().equals(part)) {
          experiment.plan(bench, tasks);
        }
      }
    }
    return tasks;
  }

  public static Report report(Selection all) {
    List<Check> checks = new ArrayList<>();
    ALL.forEach(experiment -> checks.addAll(experiment.checks(all)));
    checks.add(Verifier.summary(all));
    return new Report(
        all,
        checks,
        ALL.stream().flatMap(experiment -> experiment.sections(all).stream()).toList());
  }
}
