package org.distinctsquares.cli;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.SquareList;
import org.distinctsquares.TextCollection;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.tree.CommonSquares;
import org.distinctsquares.tree.Decoration;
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
final class CommonCommand extends TreeJob {
  @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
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
  @Mixin TableOptions tables = new TableOptions();
  @Mixin SquareRows squareRows = new SquareRows();

  @Override
  List<String> textFiles() {
    return files;
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    squareRows.check();
    atLeast(1, leastRecords == null ? 1 : leastRecords, "--at-least");
    List<NamedText> records = readAll(session);
    TextCollection texts = collection(records);
    Decoration decoration =
        decorate(
            texts,
            filter.search(records, texts, engines.engine(), session.console),
            session.console);
    SquareList common =
        CommonSquares.inAtLeast(decoration, leastRecords == null ? records.size() : leastRecords);
    Table table = SquareRows.table(tables);
    table.writeHeader(out);
    Rows rows = table.rows(out);
    Places places = new Places(records, texts);
    for (int i = 0; i < common.size(); i++) {
      if (!longest
          || (common.period(i) == common.period(common.size() - 1)
              && (i == 0 || common.period(i - 1) < common.period(i)))) {
        squareRows.write(places, common.start(i), common.period(i), 2, rows);
      }
    }
    rows.drain();
  }
}
