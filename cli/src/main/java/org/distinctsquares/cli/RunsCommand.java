package org.distinctsquares.cli;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.Progress;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints the runs, by start, then period: the maximal stretches that hold their smallest"
            + " period at least twice.",
    footer = {
      "  squares runs --string mississippi",
      "  squares runs --min-period 2 --exponent 5 genome.fa"
    })
final class RunsCommand extends RecordJob {
  @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
  List<String> files = new ArrayList<>();

  @Mixin FilterOptions filter = new FilterOptions();

  @Option(
      names = "--exponent",
      order = 14,
      paramLabel = "K",
      description = "Keep only runs of at least K periods. Default: 2.")
  int exponent = 2;

  @Override
  List<String> textFiles() {
    return files;
  }

  @Override
  int heapPerByte() {
    return Memory.LIST_OF_RUNS;
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    atLeast(2, exponent, "--exponent");
    super.run(session, out);
  }

  @Override
  public Table table(NamedText first, boolean several) {
    return tables.of("record", "start", "end", "period");
  }

  @Override
  public void write(NamedText record, int threadCount, Progress progress, Rows rows) {
    Barriers barriers = filter.barriers(record.notation());
    barriers.extend(record.text());
    Squares search =
        Squares.of(record.text())
            .withPeriods(filter.minPeriod, filter.maxPeriod)
            .withExponent(exponent);
    search
        .withThreads(threadCount)
        .withProgress(progress)
        .runs()
        .forEach(
            (start, end, period) -> {
              if (barriers.allow(start, end)) {
                rows.add(record.name()).add(start).add(end).add(period).end();
              }
            });
  }
}
