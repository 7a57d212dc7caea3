package org.distinctsquares.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.SquareList;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.JoinedRecords;
import org.distinctsquares.cli.options.FilterOptions;
import org.distinctsquares.cli.options.InputOptions;
import org.distinctsquares.cli.options.SquareRowOptions;
import org.distinctsquares.cli.options.TableOptions;
import org.distinctsquares.cli.options.TreeOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.tree.CommonSquares;
import org.distinctsquares.tree.Decoration;
import org.distinctsquares.tree.SuffixTree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints the squares found in every record of every input, at their first occurrence, as"
            + " find does.",
    footer = {
      "  squares common a.fa b.fa",
      "  squares common --longest --string xababy --string aabab",
      "  squares common --at-least 3 strains.fa"
    })
final class CommonCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = InputOptions.HELP)
  List<String> files = new ArrayList<>();

  @Option(
      names = "--at-least",
      order = 1,
      paramLabel = "K",
      description = "Ask for K records rather than all.")
  @Nullable Integer leastRecords;

  @Option(
      names = "--longest",
      order = 2,
      description = "Print only the longest; of several, the first.")
  boolean longest;

  @Mixin FilterOptions filter = new FilterOptions();
  @Mixin TreeOptions tree = new TreeOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions tables = new TableOptions();
  @Mixin SquareRowOptions squareRows = new SquareRowOptions();

  @Override
  List<String> inputFiles() {
    return files;
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    squareRows.check();
    Failure.checkAtLeast(1, leastRecords == null ? 1 : leastRecords, "--at-least");
    JoinedRecords all =
        input.open(files, Memory.SUFFIX_TREE_AND_MAST, session).readAll(SuffixTree.MAX_LENGTH);

    Squares search = filter.search(all, tree.engines.engine(), session.console());
    Decoration decoration = tree.decorate(all.texts(), search, threads, session.console());
    int least = leastRecords == null ? all.records().size() : leastRecords;
    SquareList common = CommonSquares.inAtLeast(decoration, least);

    Rows rows = SquareRowOptions.table(tables).start(out);
    for (int i = 0; i < common.size(); i++) {
      if (!longest
          || (common.period(i) == common.period(common.size() - 1)
              && (i == 0 || common.period(i - 1) < common.period(i)))) {
        squareRows.write(all, common.start(i), common.period(i), 2, rows);
      }
    }
    rows.drain();
  }
}
