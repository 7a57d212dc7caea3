package org.distinctsquares.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.Progress;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.RecordSource;
import org.distinctsquares.cli.options.Barriers;
import org.distinctsquares.cli.options.FileColumnOptions;
import org.distinctsquares.cli.options.FilterOptions;
import org.distinctsquares.cli.options.InputOptions;
import org.distinctsquares.cli.options.TableOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Failure;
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
final class RunsCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = InputOptions.HELP)
  List<String> files = new ArrayList<>();

  @Mixin FilterOptions filter = new FilterOptions();

  @Option(
      names = "--exponent",
      order = 14,
      paramLabel = "K",
      description = "Keep only runs of at least K periods. Default: 2.")
  int exponent = 2;

  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions tables = new TableOptions();
  @Mixin FileColumnOptions fileColumn = new FileColumnOptions();

  @Override
  List<String> inputFiles() {
    return files;
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    Failure.checkAtLeast(2, exponent, "--exponent");
    RecordSource source = input.open(files, Memory.LIST_OF_RUNS, session);
    Table table = tables.of("record", "start", "end", "period");
    new RecordPipeline((first, several) -> table, this::write, threads, session, out)
        .withFileColumn(fileColumn)
        .run(source);
  }

  private void write(NamedText record, int cores, Progress progress, Rows rows) {
    Barriers barriers = filter.barriers(record.notation());
    barriers.extend(record.text());
    Squares search = filter.withinPeriods(record.text()).withExponent(exponent);
    search
        .withThreads(cores)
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
