package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Task;

/** sdsl-lite on the same queries. One process adds its rows to the other experiments' tables. */
final class SdslQueries implements Experiment {
  @Override
  public String name() {
    return "sdsl-lite";
  }

  @Override
  public String part() {
    return QueryExperiment.PART;
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException, InterruptedException {
    for (TextFile text : bench.slowTexts(bench.scale().structures())) {
      List<String> command = bench.programs().sdsl(text, bench.scale().roundMillis());
      tasks.add(Task.of("query", text, name(), 0, command));
    }
  }

  @Override
  public List<Section> sections(Selection all) {
    return List.of();
  }
}
