package org.distinctsquares.cli.options;

import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.cli.output.Table;
import picocli.CommandLine.Option;

/** The choice between TSV and JSON lines. */
public final class TableOptions {
  @Option(
      names = "--output-format",
      order = 80,
      paramLabel = "STYLE",
      description = "tsv (the default) or jsonl.")
  public Table.Style style = Table.Style.TSV;

  public Table of(String... columns) {
    return new Table(style, List.of(columns), 0, true);
  }

  /** Returns a table whose first column, the record, is left out of TSV unless it is needed. */
  public Table perRecord(boolean showsRecord, String... columns) {
    return new Table(
        style,
        Stream.concat(Stream.of("record"), Stream.of(columns)).toList(),
        showsRecord ? 0 : 1,
        true);
  }
}
