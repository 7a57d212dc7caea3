package org.distinctsquares.cli;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.cli.session.Memory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Counts the distinct squares. Sequence files and several inputs give one line for each"
            + " record.",
    footer = {
      "  squares count book.txt",
      "  squares count --break-at N --by-period genome.fa.gz",
      "  squares count --format words --prefix 1MB book.txt"
    })
final class CountCommand extends SearchJob {
  private static final Label POOLED = Label.of("pooled");

  @Option(names = "--by-period", order = 1, description = "Count each period apart.")
  boolean byPeriod;

  @Override
  int heapPerByte() {
    return searchHeapPerByte() + (byPeriod ? Memory.EXTRA_FOR_COUNTS_BY_PERIOD : 0);
  }

  @Override
  public Table table(NamedText first, boolean several) {
    boolean named = several || (!pooled && first.notation().format().hasRecords());
    return byPeriod ? tables.perRecord(named, "period", "count") : tables.perRecord(named, "count");
  }

  @Override
  public boolean hasHeader() {
    return byPeriod;
  }

  @Override
  void write(Squares search, Places places, Rows rows) {
    Label name = pooled ? POOLED : places.records().get(0).name();
    if (!byPeriod) {
      long count = search.count();
      rows.add(name).add(count).end();
      return;
    }
    IntArrayList counts = new IntArrayList();
    search.forEach(
        (start, period) -> {
          while (counts.size() <= period) {
            counts.add(0);
          }
          counts.elements()[period]++;
        });
    for (int period = 1; period < counts.size(); period++) {
      if (counts.getInt(period) > 0) {
        rows.add(name).add(period).add(counts.getInt(period)).end();
      }
    }
  }
}
