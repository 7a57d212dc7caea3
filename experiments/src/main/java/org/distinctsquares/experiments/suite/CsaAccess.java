package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.csa.CompressedSuffixArray;
import org.distinctsquares.csa.Sampling;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Task;

/** Access to the compressed suffix array. A variant is an SA sampling rate. */
final class CsaAccess implements QueryExperiment {
  private static final List<Integer> RATES = List.of(8, 32, 128);

  @Override
  public String name() {
    return "csa";
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException {
    for (TextFile text : bench.slowTexts(bench.scale().structures())) {
      RATES.forEach(rate -> tasks.add(task(bench, text, bench.cell(name(), text, rate))));
    }
  }

  @Override
  public Subject build(Cell cell) {
    Text text = cell.readText();
    int rate = Integer.parseInt(cell.variant());
    var csa = CompressedSuffixArray.of(text, new Sampling(rate, 2 * rate), Progress.NONE);
    return new Subject((i, j) -> csa.sa(i), csa.space().bits(), Queries.random(text));
  }

  @Override
  public List<Section> sections(Selection all) {
    return section(
        all,
        "Compressed suffix array access",
        "SA at a random rank. SA is sampled at rate s, and ISA at 2s.",
        cell -> cell.get("variant").replaceFirst("^\\d+$", "ours, s = $0"));
  }
}
