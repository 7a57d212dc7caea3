package org.distinctsquares.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.distinctsquares.Progress;
import org.distinctsquares.Squares;
import org.distinctsquares.TextCollection;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What count and find share: the search, in each record or pooled over all. */
abstract class SearchJob extends TextJob implements RecordPipeline.Work {
  @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
  List<String> files = new ArrayList<>();

  @Mixin FilterOptions filter = new FilterOptions();
  @Mixin EngineOptions engines = new EngineOptions();
  @Mixin TableOptions tables = new TableOptions();

  @Option(
      names = "--primitive",
      order = 13,
      description = "Keep only roots that are not a power of a shorter word.")
  boolean primitive;

  @Option(
      names = "--exponent",
      order = 14,
      paramLabel = "K",
      description = "Look for K copies of the root: 3 for cubes. Default: 2.")
  int exponent = 2;

  @Option(
      names = "--pooled",
      order = 15,
      description = "Take each square once across all records, at its first occurrence.")
  boolean pooled;

  private @Nullable Console console;

  /** Writes the result of a search in {@code records}, which may be several joined. */
  abstract void write(Squares search, Places places, Rows rows);

  @Override
  final List<String> textFiles() {
    return files;
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    atLeast(2, exponent, "--exponent");
    console = session.console;
    if (!pooled) {
      RecordPipeline.run(this, this, session, out);
      return;
    }
    List<NamedText> records = readAll(session);
    TextCollection texts = collection(records);
    Table table = table(records.get(0), false);
    if (hasHeader()) {
      table.writeHeader(out);
    }
    Rows rows = table.rows(out);
    write(
        refine(filter.search(records, texts, engines.engine(), console), threads, console),
        new Places(records, texts),
        rows);
    rows.drain();
  }

  @Override
  public final void write(NamedText record, int threadCount, Progress progress, Rows rows) {
    Squares search = filter.search(record, engines.engine(), Objects.requireNonNull(console));
    write(refine(search, threadCount, progress), Places.of(record), rows);
  }

  private Squares refine(Squares search, int threadCount, Progress progress) {
    return search
        .withExponent(exponent)
        .withPrimitiveOnly(primitive)
        .withThreads(threadCount)
        .withProgress(progress);
  }

  final int searchHeapPerByte() {
    return Math.max(engines.heapPerByte(), exponent > 2 ? Memory.RUNS_ENGINE : 0)
        + (pooled ? Memory.EXTRA_FOR_POOLED_RECORDS : 0);
  }
}
