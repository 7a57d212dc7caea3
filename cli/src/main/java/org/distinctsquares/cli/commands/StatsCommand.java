package org.distinctsquares.cli.commands;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.distinctsquares.Progress;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.RecordSource;
import org.distinctsquares.cli.options.EngineOptions;
import org.distinctsquares.cli.options.FilterOptions;
import org.distinctsquares.cli.options.InputOptions;
import org.distinctsquares.cli.options.TableOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.internal.lz.PreviousFactors;
import org.distinctsquares.internal.text.Symbols;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints the columns of the paper's evaluation table: n, sigma, max_lcp, avg_lcp, z,"
            + " max_factor, max_factor_pair and squares. None counts a sentinel.",
    footer = {
      "  squares stats --prefix 10MiB dna.txt",
      "  squares stats --output-format jsonl genome.fa"
    })
final class StatsCommand extends Subcommand {
  private static final List<String> KEYS =
      List.of("n", "sigma", "max_lcp", "avg_lcp", "z", "max_factor", "max_factor_pair", "squares");

  @Parameters(paramLabel = "INPUT", description = InputOptions.HELP)
  List<String> files = new ArrayList<>();

  @Mixin FilterOptions filter = new FilterOptions();
  @Mixin EngineOptions engines = new EngineOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions tables = new TableOptions();

  @Override
  List<String> inputFiles() {
    return files;
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    int heap = Math.max(Memory.SUFFIX_ARRAY_AND_RELATIVES, engines.heapPerSymbol());
    RecordSource source = input.open(files, heap, session);
    RecordPipeline.Work work =
        (record, cores, progress, rows) -> {
          List<BigDecimal> values = describe(record.text(), progress);
          Squares search = filter.search(record, engines.engine(), session.console());
          values.add(BigDecimal.valueOf(search.withThreads(cores).withProgress(progress).count()));
          write(record, values, rows);
        };
    new RecordPipeline((first, several) -> table(several), work, threads, session, out).run(source);
  }

  private Table table(boolean several) {
    return tables.style == Table.Style.TSV
        ? tables.perRecord(several, "key", "value").withHeader(false)
        : tables.perRecord(true, KEYS.toArray(String[]::new));
  }

  private void write(NamedText record, List<BigDecimal> values, Rows rows) {
    if (tables.style == Table.Style.JSONL) {
      rows.add(record.name());
      values.forEach(rows::add);
      rows.end();
      return;
    }
    for (int i = 0; i < KEYS.size(); i++) {
      rows.add(record.name()).add(Label.of(KEYS.get(i))).add(values.get(i)).end();
    }
  }

  private static List<BigDecimal> describe(Symbols text, Progress progress) {
    int n = text.length();
    int[] array = SuffixArrays.sa(text, progress);
    IntSummaryStatistics lcp = Arrays.stream(SuffixArrays.plcp(text, array)).summaryStatistics();
    PreviousFactors.overwrite(text, array, progress);
    int sigma = 0;
    int factors = 0;
    int longest = 0;
    int longestPair = 0;
    for (int start = 0, previous = 0; start < n; start += previous, factors++) {
      int length = Math.max(1, array[start]);
      sigma += array[start] == 0 ? 1 : 0;
      longest = Math.max(longest, length);
      longestPair = Math.max(longestPair, previous + length);
      previous = length;
    }
    List<BigDecimal> values = new ArrayList<>();
    IntStream.of(n, sigma, Math.max(0, lcp.getMax()), factors, longest, longestPair)
        .forEach(value -> values.add(BigDecimal.valueOf(value)));
    values.add(
        KEYS.indexOf("avg_lcp"),
        BigDecimal.valueOf(lcp.getSum())
            .divide(BigDecimal.valueOf(Math.max(1, n)), 4, RoundingMode.HALF_EVEN));
    return values;
  }
}
