package org.distinctsquares.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/**
 * The columns of a table, and how it is written.
 *
 * @param style tab-separated values or JSON lines
 * @param columns the names, which are the keys in JSON
 * @param hidden how many columns at the start the tab-separated form leaves out
 */
public record Table(Style style, List<String> columns, int hidden) {
  /** The forms of a table. */
  public enum Style {
    TSV,
    JSONL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Writes the line that starts with '#'. JSON lines have none. */
  public void writeHeader(Output out) {
    if (style == Style.TSV) {
      byte[] line =
          ("#" + String.join("\t", columns.subList(hidden, columns.size())) + "\n").getBytes(UTF_8);
      out.write(line, 0, line.length);
    }
  }

  /** Returns a writer of rows. */
  public Rows rows(OutputStream out) {
    return style == Style.TSV ? new TsvRows(out, hidden) : JsonRows.of(out, columns);
  }
}
