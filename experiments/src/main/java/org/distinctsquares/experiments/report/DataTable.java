package org.distinctsquares.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the report, which can be written as CSV, Markdown, LaTeX and HTML. */
public final class DataTable {
  public static final String MISMATCH = "MISMATCH";

  private static final Pattern NUMBER = Pattern.compile("-?[\\d,.]+( .*)?");

  public final String id;
  public final String title;
  public final String caption;
  private final List<String> headers;
  private final List<List<String>> rows = new ArrayList<>();

  public DataTable(String id, String title, String caption, List<String> headers) {
    this.id = id;
    this.title = title;
    this.caption = caption;
    this.headers = headers;
  }

  public void add(List<String> row) {
    rows.add(row);
  }

  public void add(String... row) {
    add(List.of(row));
  }

  public void add(List<String> start, Stream<String> rest) {
    add(Stream.concat(start.stream(), rest).toList());
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public long mismatches() {
    return rows.stream().flatMap(List::stream).filter(cell -> cell.contains(MISMATCH)).count();
  }

  List<String> headers() {
    return headers;
  }

  List<List<String>> rows() {
    return rows;
  }

  boolean isNumeric(int column) {
    return column > 0
        && rows.stream()
            .allMatch(
                row ->
                    NUMBER.matcher(row.get(column)).matches()
                        || row.get(column).matches("-|failed|timeout|skipped"));
  }

  private static String line(
      List<String> cells,
      UnaryOperator<String> escape,
      String before,
      String between,
      String after) {
    return cells.stream().map(escape).collect(Collectors.joining(between, before, after));
  }

  private String body(Function<List<String>, String> line) {
    return rows.stream().map(line).collect(Collectors.joining());
  }

  private String alignments(String left, String right) {
    return IntStream.range(0, headers.size())
        .mapToObj(column -> isNumeric(column) ? right : left)
        .collect(Collectors.joining());
  }

  public String csv() {
    Function<List<String>, String> line = row -> line(row, DataTable::csvCell, "", ",", "\n");
    return line.apply(headers) + body(line);
  }

  private static String csvCell(String cell) {
    if (cell.matches("\\d{1,3}(,\\d{3})*(\\.\\d+)?")) {
      return cell.replace(",", "");
    }
    String safe = cell.matches("[=+@-].+") ? "'" + cell : cell;
    return safe.matches("[^,\"]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  public String markdown() {
    Function<List<String>, String> line =
        row ->
            line(row, cell -> cell.replace("|", "\\|").replace("<", "&lt;"), "| ", " | ", " |\n");
    return line.apply(headers) + alignments("|---", "|---:") + "|\n" + body(line);
  }

  public String latex() {
    return new LatexTable(this).source();
  }

  public String html() {
    return "<div class=scroll><table>\n<thead>"
        + htmlRow(headers, "th")
        + "</thead>\n<tbody>\n"
        + body(row -> htmlRow(row, "td"))
        + "</tbody></table></div>\n";
  }

  private String htmlRow(List<String> row, String tag) {
    StringBuilder out = new StringBuilder("<tr>");
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      String classes =
          (isNumeric(column) ? "number" : "")
              + (cell.contains(MISMATCH) || cell.matches("failed|timeout") ? " bad" : "");
      out.append(
          "<"
              + tag
              + (classes.isEmpty() ? "" : " class='" + classes + "'")
              + ">"
              + escape(cell)
              + "</"
              + tag
              + ">");
    }
    return out.append("</tr>\n").toString();
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
