package org.distinctsquares.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits columns into the width of an article's page. It tries smaller type, then narrower cells, and
 * at last deals the columns out to several tables.
 *
 * @param columns the indices of the columns shown
 * @param widths the width of each of them, in points
 */
record TableLayout(Font font, List<Integer> columns, List<Double> widths) {
  /** The text width of LaTeX's article class at its smallest size, in points. */
  static final double PAGE_WIDTH = 345;

  /** The least space between columns that keeps numbers apart. */
  private static final double LEAST_GAP = 6;

  /** LaTeX's own space between columns. */
  private static final double WIDEST_GAP = 12;

  /** A wider cell may always be broken, so that any two columns fit side by side. */
  private static final double WIDEST_UNBROKEN = 130;

  /** A heading of up to this width is better left on one line. */
  private static final double SHORT_HEADING = 55;

  /** At most so many leading columns name a row, and are repeated if a table is split. */
  private static final int MOST_KEYS = 3;

  private record Attempt(Font font, boolean breaksCells) {}

  private static final Attempt FOR_PARTS = new Attempt(Font.tex(8), false);

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(Font.tex(9), false),
          new Attempt(Font.tex(8), false),
          new Attempt(Font.tex(7), false),
          new Attempt(Font.tex(8), true),
          new Attempt(Font.tex(7), true));

  /** Returns one layout, or one for each part of a table that is too wide. */
  static List<TableLayout> of(DataTable table) {
    List<Integer> all = IntStream.range(0, table.headers().size()).boxed().toList();
    for (Attempt attempt : ATTEMPTS) {
      if (fits(table, all, attempt)) {
        return List.of(layOut(table, all, attempt));
      }
    }
    List<Integer> keys = keys(table);
    List<Integer> rest = all.subList(keys.size(), all.size());
    for (int count = 2; ; count++) {
      List<List<Integer>> parts = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        List<Integer> own = rest.subList(i * rest.size() / count, (i + 1) * rest.size() / count);
        parts.add(Stream.concat(keys.stream(), own.stream()).toList());
      }
      if (parts.stream().allMatch(part -> fits(table, part, FOR_PARTS))) {
        return parts.stream().map(part -> layOut(table, part, FOR_PARTS)).toList();
      }
    }
  }

  /** Returns the columns up to the last leading one with words, if they leave room for another. */
  private static List<Integer> keys(DataTable table) {
    for (int count = Math.min(MOST_KEYS, table.headers().size() - 1); count > 1; count--) {
      List<Integer> keys = IntStream.range(0, count).boxed().toList();
      if (!table.isNumeric(count - 1)
          && spare(leastWidths(table, keys, FOR_PARTS)) >= WIDEST_UNBROKEN + LEAST_GAP) {
        return keys;
      }
    }
    return List.of(0);
  }

  /** Returns the space between columns, in points. */
  double gap() {
    double spare = spare(widths.stream().mapToDouble(width -> width).toArray());
    return Math.min(WIDEST_GAP, LEAST_GAP + Math.floor(spare / widths.size()));
  }

  private static boolean fits(DataTable table, List<Integer> columns, Attempt attempt) {
    return spare(leastWidths(table, columns, attempt)) >= 0;
  }

  private static double spare(double[] widths) {
    return PAGE_WIDTH - LEAST_GAP * (widths.length - 1) - Arrays.stream(widths).sum();
  }

  private static double[] leastWidths(DataTable table, List<Integer> columns, Attempt attempt) {
    Font font = attempt.font();
    ToDoubleFunction<String> cell = attempt.breaksCells() ? font::widestWord : font::width;
    return columns.stream()
        .mapToDouble(c -> Math.max(font.widestWord(table.headers().get(c)), widest(table, c, cell)))
        .map(width -> Math.min(Math.ceil(width), WIDEST_UNBROKEN))
        .toArray();
  }

  private static double widest(DataTable table, int column, ToDoubleFunction<String> width) {
    return table.rows().stream().map(row -> row.get(column)).mapToDouble(width).max().orElse(0);
  }

  private static TableLayout layOut(DataTable table, List<Integer> columns, Attempt attempt) {
    Font font = attempt.font();
    double[] widths = leastWidths(table, columns, attempt);
    double[] cells = columns.stream().mapToDouble(c -> widest(table, c, font::width)).toArray();
    for (int i = 0; i < widths.length; i++) {
      // Numbers are broken alike in all columns, or in none.
      cells[i] = attempt.breaksCells() && table.isNumeric(columns.get(i)) ? 0 : cells[i];
    }
    widen(widths, cells);
    widen(
        widths,
        columns.stream()
            .mapToDouble(c -> font.width(table.headers().get(c)))
            .map(width -> Math.min(width, Math.max(SHORT_HEADING, 0.6 * width)))
            .toArray());
    return new TableLayout(font, columns, Arrays.stream(widths).boxed().toList());
  }

  /** Hands out spare width a point at a time, but keeps some for the gaps. */
  private static void widen(double[] widths, double[] wanted) {
    for (int round = 0; round < PAGE_WIDTH; round++) {
      for (int i = 0; i < widths.length; i++) {
        if (widths[i] < wanted[i]
            && spare(widths) >= widths.length * (WIDEST_GAP - LEAST_GAP) / 2) {
          widths[i]++;
        }
      }
    }
  }
}
