package org.distinctsquares.experiments.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as LaTeX: a tabular, or a longtable if it may have to break across pages. */
final class LatexTable {
  /** With its caption, a table of so many lines fits any page. */
  private static final int MOST_LINES = 36;

  /** A row cannot break across pages, so a cell is cut after so many lines. */
  private static final int MOST_LINES_IN_CELL = 20;

  private final DataTable table;
  private final List<TableLayout> parts;

  LatexTable(DataTable table) {
    this.table = table;
    parts = TableLayout.of(table);
  }

  boolean isLong() {
    int lines = 0;
    for (TableLayout part : parts) {
      lines += height(part, table.headers()) + 2;
      lines += table.rows().stream().mapToInt(row -> height(part, row)).sum();
    }
    return lines > MOST_LINES;
  }

  String source() {
    boolean isLong = isLong();
    return (isLong
            ? "% Needs \\usepackage{booktabs,longtable}.\n"
            : "% Needs \\usepackage{booktabs}.\n")
        + parts.stream()
            .map(part -> source(part, isLong))
            .collect(Collectors.joining(isLong ? "" : "\\par\\medskip\n"));
  }

  private String source(TableLayout part, boolean isLong) {
    String environment = isLong ? "longtable" : "tabular";
    String alignments =
        part.columns().stream().map(c -> "" + alignment(c)).collect(Collectors.joining());
    return String.format(
        Locale.ROOT,
        """
        %s{\\fontsize{%d}{%.0f}\\selectfont\\setlength{\\tabcolsep}{%.1fpt}%%
        \\begin{%s}{@{}%s@{}}
        \\toprule
        %s\\midrule
        %s%s\\bottomrule
        \\end{%5$s}}
        """,
        isLong ? "" : "\\noindent",
        part.font().size(),
        part.font().lineHeight(),
        part.gap() / 2,
        environment,
        alignments,
        heading(part, isLong),
        isLong ? "\\endhead\n" : "",
        body(part));
  }

  private String heading(TableLayout part, boolean isLong) {
    StringJoiner row = new StringJoiner(" & ", "", " \\\\\n");
    for (int i = 0; i < part.columns().size(); i++) {
      char alignment = alignment(part.columns().get(i));
      String cell = Latex.stack(lines(part, table.headers(), i), 'b', alignment);
      // Otherwise longtable needs a second run to align the heading with the rows.
      row.add(
          isLong
              ? "\\makebox["
                  + part.widths().get(i).intValue()
                  + "pt]["
                  + alignment
                  + "]{"
                  + cell
                  + "}"
              : cell);
    }
    return row.toString();
  }

  /** Space sets apart groups of rows that start alike, and rows of several lines. */
  private String body(TableLayout part) {
    List<List<String>> rows = table.rows();
    List<Integer> starts =
        IntStream.range(1, rows.size())
            .filter(r -> !rows.get(r).get(0).equals(rows.get(r - 1).get(0)))
            .boxed()
            .toList();
    boolean hasGroups = 2 * (starts.size() + 1) <= rows.size();
    StringBuilder out = new StringBuilder();
    for (int r = 0; r < rows.size(); r++) {
      boolean followsTallRow = r > 0 && height(part, rows.get(r - 1)) > 1;
      int space = (followsTallRow ? 2 : 0) + (hasGroups && starts.contains(r) ? 4 : 0);
      String before = space > 0 ? "\\addlinespace[" + space + "pt]\n" : "";
      StringJoiner row = new StringJoiner(" & ", before, " \\\\\n");
      for (int i = 0; i < part.columns().size(); i++) {
        row.add(Latex.stack(lines(part, rows.get(r), i), 't', alignment(part.columns().get(i))));
      }
      out.append(row);
    }
    return out.toString();
  }

  private char alignment(int column) {
    return table.isNumeric(column) ? 'r' : 'l';
  }

  private static int height(TableLayout part, List<String> row) {
    return IntStream.range(0, part.columns().size())
        .map(i -> lines(part, row, i).size())
        .max()
        .orElse(1);
  }

  private static List<String> lines(TableLayout part, List<String> row, int i) {
    List<String> lines = part.font().wrap(row.get(part.columns().get(i)), part.widths().get(i));
    return lines.size() <= MOST_LINES_IN_CELL
        ? lines
        : Stream.concat(lines.stream().limit(MOST_LINES_IN_CELL - 1), Stream.of("…")).toList();
  }
}
