package org.distinctsquares.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The columns of a table, and how it is written.
 *
 * @param style tab-separated values or JSON lines
 * @param columns the names, which are the keys in JSON
 * @param hidden how many columns at the start the tab-separated form leaves out
 * @param hasHeader whether the tab-separated form starts with a line of the names
 */
public record Table(Style style, List<String> columns, int hidden, boolean hasHeader) {
  /** The forms of a table. */
  public enum Style {
    TSV,
    JSONL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Table withHeader(boolean header) {
    return new Table(style, columns, hidden, header);
  }

  public Table withLastColumn(String name) {
    return new Table(
        style, Stream.concat(columns.stream(), Stream.of(name)).toList(), hidden, hasHeader);
  }

  /** Writes the header, if there is one, and returns a writer of the rows below it. */
  public Rows start(Output out) {
    if (hasHeader && style == Style.TSV) {
      byte[] line =
          ("#" + String.join("\t", columns.subList(hidden, columns.size())) + "\n").getBytes(UTF_8);
      out.write(line, 0, line.length);
    }
    return rows(out);
  }

  /** Returns a writer of further rows. */
  public Rows rows(OutputStream out) {
    return style == Style.TSV ? new TsvRows(out, hidden) : JsonRows.of(out, columns);
  }

  /** Writes a table of one column and no header. */
  public void writeColumn(Output out, int... values) {
    Rows rows = rows(out);
    for (int value : values) {
      rows.add(value).end();
    }
    rows.drain();
  }
}
