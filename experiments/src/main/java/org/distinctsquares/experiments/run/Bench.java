package org.distinctsquares.experiments.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.distinctsquares.experiments.corpus.Corpus;
import org.distinctsquares.experiments.corpus.Scale;
import org.distinctsquares.experiments.corpus.TextFile;

/** What an experiment makes its tasks from. */
public record Bench(
    Scale scale, Corpus corpus, List<TextFile> texts, Programs programs, List<PluginJar> plugins) {
  /** Returns the few texts that slow experiments take: DNA and English where there are such. */
  public List<TextFile> slowTexts(int length) throws IOException {
    List<TextFile> chosen = new ArrayList<>(texts);
    chosen.sort(Comparator.comparing(text -> !text.name().matches("(pc-)?(dna|english)")));
    List<TextFile> cut = new ArrayList<>();
    for (TextFile text : chosen.subList(0, Math.min(chosen.size(), scale.slowTexts()))) {
      cut.add(corpus.prefix(text, length));
    }
    return cut;
  }

  public Cell cell(String experiment, TextFile text, Object variant) {
    return new Cell(experiment, text.path(), variant.toString(), scale.roundMillis(), "", false);
  }

  /** Returns the command that has an experiment measure a variant in a fresh JVM. */
  public List<String> command(String experiment, TextFile text, Object variant) {
    return programs.cell(cell(experiment, text, variant));
  }
}
