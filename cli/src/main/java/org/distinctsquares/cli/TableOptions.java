package org.distinctsquares.cli;

import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.cli.output.Table;
import picocli.CommandLine.Option;

/** The choice between TSV and JSON lines. */
final class TableOptions {
  @Option(
      names = "--output-format",
      order = 80,
      paramLabel = "STYLE",
      description = "tsv (the default) or jsonl.")
  Table.Style style = Table.Style.TSV;

  Table of(String... columns) {
    return new Table(style, List.of(columns), 0);
  }

  /** Returns a table whose first column, the record, is left out of TSV unless it is needed. */
  Table perRecord(boolean showsRecord, String... columns) {
    return new Table(
        style,
        Stream.concat(Stream.of("record"), Stream.of(columns)).toList(),
        showsRecord ? 0 : 1);
  }
}
