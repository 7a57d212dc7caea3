package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.distinctsquares.Text;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.plugin.Plugin;
import org.distinctsquares.experiments.plugin.Variant;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Footprint;
import org.distinctsquares.experiments.run.Task;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.succinct.IntArray;

/** Access to encodings of the LPF and PLCP arrays. */
final class LpfAccess implements QueryExperiment {
  static final Seam<Function<int[], IntArray>> SEAM =
      new Seam<>(Plugin::lpfEncodings, LpfAccess::verify);

  @Override
  public String name() {
    return "lengths";
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException {
    for (TextFile text : bench.slowTexts(bench.scale().structures())) {
      SEAM.plan(name(), bench, text, cell -> task(bench, text, cell), tasks);
    }
  }

  @Override
  public Result check(Cell cell) throws IOException {
    return SEAM.check(cell);
  }

  @Override
  public Subject build(Cell cell) throws IOException {
    Text text = cell.readText();
    Variant<Function<int[], IntArray>> variant = SEAM.variant(cell);
    Supplier<int[]> values =
        variant.equals(OurVariants.PLCP)
            ? () -> SuffixArrays.plcp(text, SuffixArrays.sa(text))
            : () -> SuffixArrays.lpf(text);
    Footprint<IntArray> built = Footprint.onArray(values, variant.implementation());
    IntArray lengths = built.structure();
    return new Subject((i, j) -> lengths.get(i), built.bits(), Queries.random(text));
  }

  private static void verify(Function<int[], IntArray> encode, Text text) {
    int[] lpf = SuffixArrays.lpf(text);
    Verifier.expectArray("LPF", encode.apply(lpf.clone()), lpf);
  }

  @Override
  public List<Section> sections(Selection all) {
    String caption =
        "The value at a random position. The name gives the array and Sux4J's select structure.";
    return section(all, "LPF and PLCP access", caption, SEAM::label);
  }
}
