package org.distinctsquares.cli;

import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Prints the leftmost occurrence of every distinct square, by period, then start. The first"
            + " three columns are BED.",
    footer = {
      "  squares find --string ababaaababa",
      "  squares find --min-period 10 --break-at N genome.fa -o squares.bed",
      "  squares find --exponent 3 --primitive book.txt"
    })
final class FindCommand extends SearchJob {
  @Mixin SquareRows squareRows = new SquareRows();

  @Override
  int heapPerByte() {
    return searchHeapPerByte() + Memory.EXTRA_FOR_SORTED_SQUARES;
  }

  @Override
  void run(Session session, Output out) {
    squareRows.check();
    super.run(session, out);
  }

  @Override
  public Table table(NamedText first, boolean several) {
    return SquareRows.table(tables);
  }

  @Override
  public boolean hasShortRows() {
    return squareRows.rootLength > 0 && squareRows.rootLength <= 64;
  }

  @Override
  public boolean hasHeader() {
    return true;
  }

  @Override
  void write(Squares search, Places places, Rows rows) {
    search
        .list()
        .forEach((start, period) -> squareRows.write(places, start, period, exponent, rows));
  }
}
