package org.distinctsquares.cli.commands;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.Squares;
import org.distinctsquares.Text;
import org.distinctsquares.cli.input.JoinedRecords;
import org.distinctsquares.cli.input.RecordSource;
import org.distinctsquares.cli.options.InputOptions;
import org.distinctsquares.cli.options.SearchOptions;
import org.distinctsquares.cli.options.TableOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Counts the distinct squares. Sequence files and several inputs give one line for each"
            + " record.",
    footer = {
      "  squares count book.txt",
      "  squares count --break-at N --by-period genome.fa.gz",
      "  squares count --format words --prefix 1MB book.txt"
    })
final class CountCommand extends Subcommand {
  private static final Label POOLED = Label.of("pooled");

  @Parameters(paramLabel = "INPUT", description = InputOptions.HELP)
  List<String> files = new ArrayList<>();

  @Option(names = "--by-period", order = 1, description = "Count each period apart.")
  boolean byPeriod;

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions tables = new TableOptions();

  @Override
  List<String> inputFiles() {
    return files;
  }

  @Override
  void run(Session session, Output out) {
    search.check();
    int heap = search.heapPerSymbol() + (byPeriod ? Memory.EXTRA_FOR_COUNTS_BY_PERIOD : 0);
    RecordSource source = input.open(files, heap, session);
    Console console = session.console();
    if (search.pooled) {
      JoinedRecords all = source.readAll(Text.MAX_LENGTH);
      Rows rows = table(false).start(out);
      write(POOLED, search.in(all, console).withThreads(threads).withProgress(console), rows);
      rows.drain();
      return;
    }
    RecordPipeline.Layout layout =
        (first, several) -> table(several || first.notation().format().hasRecords());
    RecordPipeline.Work work =
        (record, cores, progress, rows) -> {
          Squares squares = search.in(record, console);
          write(record.name(), squares.withThreads(cores).withProgress(progress), rows);
        };
    new RecordPipeline(layout, work, threads, session, out).run(source);
  }

  private Table table(boolean named) {
    return byPeriod
        ? tables.perRecord(named, "period", "count")
        : tables.perRecord(named, "count").withHeader(false);
  }

  private void write(Label name, Squares squares, Rows rows) {
    if (!byPeriod) {
      long count = squares.count();
      rows.add(name).add(count).end();
      return;
    }
    IntArrayList counts = new IntArrayList();
    squares.forEach(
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
