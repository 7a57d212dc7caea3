package org.distinctsquares.cli.commands;

import java.io.IOException;
import java.util.List;
import org.distinctsquares.cli.input.StoredIndex;
import org.distinctsquares.cli.options.TableOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "locate",
    description = "Prints where a pattern occurs, in increasing order.",
    footer = "  squares index locate dna.sqi GATTACA")
final class IndexLocateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = StoredIndex.HELP)
  String file = "";

  @Parameters(index = "1", paramLabel = "PATTERN", description = StoredIndex.PATTERN_HELP)
  String pattern = "";

  @Mixin TableOptions tables = new TableOptions();

  @Override
  List<String> inputFiles() {
    return List.of(file);
  }

  @Override
  void run(Session session, Output out) throws IOException {
    StoredIndex stored = StoredIndex.load(file, session);
    int[] starts = stored.index().suffixArray().locate(stored.pattern(pattern));
    tables.of("position").writeColumn(out, starts);
  }
}
