package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.distinctsquares.Text;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.plugin.Plugin;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Footprint;
import org.distinctsquares.experiments.run.Task;
import org.distinctsquares.index.Lce;

/** Longest common extensions of lexicographic neighbours, since random pairs differ at once. */
final class LceQueries implements QueryExperiment {
  static final Seam<Function<Text, Lce>> SEAM =
      new Seam<>(Plugin::lceStructures, LceQueries::verify);

  @Override
  public String name() {
    return "lce";
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException {
    for (TextFile text : bench.slowTexts(bench.scale().slowBuilds())) {
      SEAM.plan(name(), bench, text, cell -> task(bench, text, cell), tasks);
    }
  }

  @Override
  public Result check(Cell cell) throws IOException {
    return SEAM.check(cell);
  }

  @Override
  public Subject build(Cell cell) throws IOException {
    Queries queries = Queries.neighbours(cell.readText());
    Footprint<Lce> lce = Footprint.onHeap(cell::readText, SEAM.variant(cell).implementation());
    return new Subject(lce.structure()::forward, lce.bits(), queries);
  }

  /** Only forward queries are timed, but the size is for both directions, so both must work. */
  private static void verify(Function<Text, Lce> build, Text text) {
    Lce theirs = build.apply(text);
    Lce ours = Lce.of(text);
    Queries.Query both =
        (i, j) -> {
          Verifier.expect("backward", i, j, theirs.backward(i, j), ours.backward(i, j));
          return Verifier.expect("forward", i, j, theirs.forward(i, j), ours.forward(i, j));
        };
    Queries.check(
        text,
        Queries::neighbours,
        (i, j) -> {
          // The ends of the match reach position n, and have long backward extensions.
          int common = both.ask(i, j);
          return both.ask(i + common, j + common);
        });
  }

  @Override
  public List<Section> sections(Selection all) {
    String caption =
        "Forward queries on lexicographic neighbours. Sizes are live heap, for both directions,"
            + " with the text where it is needed.";
    return section(all, "LCE", caption, SEAM::label);
  }
}
