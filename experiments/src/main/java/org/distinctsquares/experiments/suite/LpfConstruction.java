package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.csa.LpfAlgorithm;
import org.distinctsquares.experiments.plugin.Plugin;
import org.distinctsquares.experiments.report.Check;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.HeapMeter;
import org.distinctsquares.experiments.run.Task;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Sized;

/** The paper's table of LPF algorithms, measured. */
final class LpfConstruction implements Experiment {
  static final Seam<LpfAlgorithm> SEAM = new Seam<>(Plugin::lpfAlgorithms, LpfConstruction::verify);

  @Override
  public String name() {
    return "lpf";
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException {
    Constructions.plan(name(), SEAM, bench, tasks);
  }

  @Override
  public Result check(Cell cell) throws IOException {
    return SEAM.check(cell);
  }

  @Override
  public Result measure(Cell cell) throws IOException, InterruptedException {
    Text text = cell.readText();
    LpfAlgorithm algorithm = SEAM.variant(cell).implementation();
    HeapMeter.Measured<IntArray> lpf =
        HeapMeter.measure(() -> algorithm.compute(text, Progress.NONE));
    double n = text.length();
    double bits = lpf.value() instanceof Sized sized ? sized.space().bits() / n : Integer.SIZE;
    String hash = Integer.toHexString(Arrays.hashCode(lpf.value().toArray()));
    return Constructions.cost(lpf, text).with("output_bits", bits, "lpf_hash", hash);
  }

  private static void verify(LpfAlgorithm algorithm, Text text) {
    Verifier.expectArray("LPF", algorithm.compute(text, Progress.NONE), SuffixArrays.lpf(text));
  }

  @Override
  public List<Check> checks(Selection all) {
    String title = "LPF arrays of the four algorithms against each other, by hash";
    return List.of(Check.agreement(title, all, "lpf_hash"));
  }

  @Override
  public List<Section> sections(Selection all) {
    List<String> headers =
        List.of(
            "text", "n", "algorithm", "seconds", "peak bits per symbol", "output bits per symbol");
    DataTable table =
        new DataTable("lpf", "The four LPF algorithms", Constructions.CAPTION, headers);
    for (Selection cell : all.where("kind", name()).groupBy("text", "variant")) {
      table.add(Constructions.row(SEAM, cell), Stream.of(cell.show("output_bits", 2)));
    }
    String title = "LPF construction";
    return List.of(
        new Section(title, List.of(table), Constructions.plots(name(), SEAM, title, all)));
  }
}
