package org.distinctsquares.cli.options;

import org.distinctsquares.cli.input.JoinedRecords;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Label;
import picocli.CommandLine.Option;

/** The rows of find, common and stream. Their first three columns are BED. */
public final class SquareRowOptions {
  @Option(
      names = "--root-length",
      order = 81,
      paramLabel = "N",
      description = "Cut a printed root to N symbols; 0 prints it whole. Default: 32.")
  int rootLength = 32;

  public static Table table(TableOptions tables) {
    return tables.of("record", "start", "end", "period", "root");
  }

  public void check() {
    Failure.checkAtLeast(0, rootLength, "--root-length");
  }

  /** Tells whether the rows of a short record are sure to fit in memory. */
  public boolean areShort() {
    return rootLength > 0 && rootLength <= 64;
  }

  public void write(NamedText record, int start, int period, int exponent, Rows rows) {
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

  /** Writes the square at a position of the joined text. */
  public void write(JoinedRecords all, int position, int period, int exponent, Rows rows) {
    int index = all.texts().indexAt(position);
    write(all.records().get(index), position - all.texts().offset(index), period, exponent, rows);
  }
}
