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
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.succinct.BlockRmq;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Rmq;

/** Range minimum queries on the LCP array, for one way to draw the ranges. */
record RmqQueries(String name, String title, String caption, Ranges ranges)
    implements QueryExperiment {
  static final RmqQueries RANDOM =
      new RmqQueries(
          "rmq",
          "RMQ, random ranges",
          "On the LCP array. The block RMQ needs that array, and its size includes it.",
          (rmq, n) -> (i, j) -> rmq.argMin(Math.min(i, j), Math.max(i, j) + 1));
  static final RmqQueries SHORT =
      new RmqQueries(
          "rmq-short",
          "RMQ, short ranges",
          "Ranges of up to 1,000 values of the LCP array.",
          (rmq, n) -> (i, j) -> rmq.argMin(i, Math.min(n, i + 1 + j % 1000)));

  /** Turns two random positions below {@code n} into a query. */
  interface Ranges {
    Queries.Query of(Rmq rmq, int n);
  }

  Seam<Function<int[], Rmq>> seam() {
    return new Seam<>(Plugin::rmqs, this::verify);
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException {
    for (TextFile text : bench.slowTexts(bench.scale().structures())) {
      seam().plan(name, bench, text, cell -> task(bench, text, cell), tasks);
    }
  }

  @Override
  public Result check(Cell cell) throws IOException {
    return seam().check(cell);
  }

  @Override
  public Subject build(Cell cell) throws IOException {
    Text text = cell.readText();
    Footprint<Rmq> rmq = Footprint.onArray(() -> lcp(text), seam().variant(cell).implementation());
    return new Subject(ranges.of(rmq.structure(), text.length()), rmq.bits(), Queries.random(text));
  }

  private static int[] lcp(Text text) {
    return SuffixArrays.lcp(text, SuffixArrays.sa(text));
  }

  private void verify(Function<int[], Rmq> build, Text text) {
    int[] lcp = lcp(text);
    Rmq theirs = build.apply(lcp.clone());
    Rmq ours = BlockRmq.of(IntArray.of(lcp));
    Rmq checked =
        (from, to) ->
            Verifier.expect("argMin", from, to, theirs.argMin(from, to), ours.argMin(from, to));
    Queries.check(text, Queries::random, ranges.of(checked, lcp.length));
  }

  @Override
  public List<Section> sections(Selection all) {
    return section(all, title, caption, seam()::label);
  }
}
