package org.distinctsquares.cli;

import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Label;
import picocli.CommandLine.Option;

/** The rows of find, common and stream. Their first three columns are BED. */
final class SquareRows {
  @Option(
      names = "--root-length",
      order = 81,
      paramLabel = "N",
      description = "Cut a printed root to N symbols; 0 prints it whole. Default: 32.")
  int rootLength = 32;

  static Table table(TableOptions tables) {
    return tables.of("record", "start", "end", "period", "root");
  }

  void check() {
    Job.atLeast(0, rootLength, "--root-length");
  }

  void write(NamedText record, int start, int period, int exponent, Rows rows) {
    Label root =
        record
            .notation()
            .spell(record.text(), start, start + period, rootLength == 0 ? period : rootLength);
    rows.add(record.name())
        .add(start)
        .add(start + (long) exponent * period)
        .add(period)
        .add(root)
        .end();
  }

  void write(Places places, int position, int period, int exponent, Rows rows) {
    int index = places.texts().indexAt(position);
    write(
        places.records().get(index),
        position - places.texts().offset(index),
        period,
        exponent,
        rows);
  }
}
