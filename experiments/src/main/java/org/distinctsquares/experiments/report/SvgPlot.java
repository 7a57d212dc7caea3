package org.distinctsquares.experiments.report;

import static org.distinctsquares.experiments.report.PlotLayout.FRAME_HEIGHT;
import static org.distinctsquares.experiments.report.PlotLayout.TEXT;
import static org.distinctsquares.experiments.report.PlotLayout.WIDTH;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Draws a plot as SVG, with its text as text. */
final class SvgPlot {
  private static final Font TITLE = new Font(9, 1.4);

  /** Pixels for each point of the layout, at which the text is as large as that of a web page. */
  private static final double ZOOM = 1.8;

  private static final String INK = "stroke='#000' stroke-width='.5'";
  private static final String GRID = "stroke='#e3e3e3' stroke-width='.4'";
  private static final String REFERENCE = "stroke='#000' stroke-width='.7' stroke-dasharray='3'";
  private static final String FRONT = "stroke='#d4d4d4' stroke-width='2'";

  private final PlotLayout layout;
  private final StringBuilder out = new StringBuilder();

  private SvgPlot(PlotLayout layout) {
    this.layout = layout;
  }

  static String of(PlotLayout layout) {
    return new SvgPlot(layout).draw();
  }

  private String draw() {
    List<String> title = TITLE.wrap(layout.plot.title(), layout.frameWidth);
    double top = title.size() * TITLE.lineHeight() + 8;
    for (int i = 0; i < title.size(); i++) {
      double y = (i + 1) * TITLE.lineHeight() - top;
      text(layout.frameWidth / 2, y, "font-size='9' font-weight='bold'", title.get(i));
    }
    axes();
    axisLabels();
    front();
    layout.series.forEach(this::series);
    reference();
    for (LabelPlacer.Label label : layout.labels()) {
      String colour = colour(label.colour());
      label
          .leader()
          .ifPresent(
              line ->
                  path(
                      "stroke='" + colour + "' stroke-width='.3'",
                      move(line.getP1()) + format("L%s %s", line.getX2(), line.getY2())));
      String look = "font-size='7' fill='" + colour + "'";
      text(label.box().getCenterX(), label.box().getCenterY() + 2.5, look, label.text());
    }
    double height = top + legend();
    return format(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='%s %s %s %s'"
                + " font-family='Helvetica,Arial,sans-serif' font-size='8' text-anchor='middle'>\n"
                + "<rect x='%3$s' y='%4$s' width='%5$s' height='%6$s' fill='#fff'/>\n",
            ZOOM * WIDTH, ZOOM * height, -layout.leftMargin, -top, WIDTH, height)
        + out
        + "</svg>\n";
  }

  private void axes() {
    StringBuilder grid = new StringBuilder();
    StringBuilder frame =
        new StringBuilder(format("M0 0H%sV%sH0z", layout.frameWidth, FRAME_HEIGHT));
    for (double value : layout.verticalGrid()) {
      grid.append(format("M%s 0V%s", layout.x(value), FRAME_HEIGHT));
      frame.append(format("M%s %sv3", layout.x(value), FRAME_HEIGHT));
    }
    for (PlotLayout.Tick tick : layout.verticalTicks) {
      grid.append(format("M0 %sH%s", layout.y(tick.value()), layout.frameWidth));
      frame.append(format("M0 %sh-3", layout.y(tick.value())));
    }
    for (double value : layout.horizontal.smallTicks()) {
      frame.append(format("M%s %sv1.5", layout.x(value), FRAME_HEIGHT));
    }
    for (double value : layout.vertical.smallTicks()) {
      frame.append(format("M0 %sh-1.5", layout.y(value)));
    }
    path(GRID, grid.toString());
    path(INK, frame.toString());
  }

  private void axisLabels() {
    for (PlotLayout.Tick tick : layout.horizontalTicks) {
      double x = layout.x(tick.value());
      if (layout.isSlanted()) {
        turnedText(x + 2, FRAME_HEIGHT + 9, PlotLayout.SLANT, "end", tick.label());
      } else {
        text(x, FRAME_HEIGHT + 12, "", tick.label());
      }
    }
    for (PlotLayout.Tick tick : layout.verticalTicks) {
      text(-5, layout.y(tick.value()) + 2.8, "text-anchor='end'", tick.label());
    }
    for (int i = 0; i < layout.horizontalTitle.size(); i++) {
      double y = FRAME_HEIGHT + 24 + i * TEXT.lineHeight();
      text(layout.frameWidth / 2, y, "", layout.horizontalTitle.get(i));
    }
    for (int i = 0; i < layout.verticalTitle.size(); i++) {
      double x = (i + 1) * TEXT.lineHeight() - layout.leftMargin;
      turnedText(x, FRAME_HEIGHT / 2, 90, "middle", layout.verticalTitle.get(i));
    }
  }

  private void front() {
    StringBuilder steps = new StringBuilder();
    for (Plot.Point point : layout.front()) {
      Point2D at = layout.at(point);
      steps.append(steps.isEmpty() ? move(at) : format("H%sV%s", at.getX(), at.getY()));
    }
    path(FRONT, steps.toString());
  }

  private void reference() {
    layout
        .plot
        .reference()
        .ifPresent(
            line -> path(REFERENCE, format("M0 %sH%s", layout.y(line.value()), layout.frameWidth)));
  }

  private void series(PlotLayout.Series series) {
    StringBuilder curve = new StringBuilder();
    StringBuilder spreads = new StringBuilder();
    StringBuilder shapes = new StringBuilder();
    for (Plot.Point point : series.points()) {
      Point2D at = layout.at(point);
      curve.append(format(curve.isEmpty() ? "M%s %s" : "L%s %s", at.getX(), at.getY()));
      if (point.lower() < point.upper()) {
        spreads.append(
            format(
                "M%s %sh3m-1.5 0V%sm-1.5 0h3",
                at.getX() - 1.5, layout.y(point.lower()), layout.y(point.upper())));
      }
      if (layout.plot.hasBars()) {
        double width = layout.barWidth();
        shapes.append(
            format("M%s %sV%sh%sV%2$sz", at.getX() - width / 2, layout.y(0), at.getY(), width));
      } else {
        shapes.append(move(at)).append(series.style().marker().outline).append('z');
      }
    }
    draw(series.style(), curve.toString(), spreads.toString(), shapes.toString());
  }

  private void draw(Palette.Style style, String curve, String spreads, String shapes) {
    String colour = colour(style.colour());
    String stroke = "stroke='" + colour + "' stroke-width=";
    if (layout.plot.hasBars()) {
      out.append("<path fill='" + colour + "' d='" + shapes + "'/>\n");
      path(INK, spreads);
    } else {
      path(stroke + "'.8'", layout.hasCategories() ? "" : curve);
      path(stroke + "'.5'", spreads);
      String fill = style.isHollow() ? "#fff" : colour;
      out.append("<path fill='" + fill + "' " + stroke + "'.6' d='" + shapes + "'/>\n");
    }
  }

  /** Returns where the legend ends. */
  private double legend() {
    List<String> names = layout.legend();
    double[] widths = layout.legendColumns();
    double y = 0;
    for (int i = 0; i < names.size(); i++) {
      double x = layout.legendLeft() + Arrays.stream(widths, 0, i % widths.length).sum() + 6;
      int row = i / widths.length;
      y = FRAME_HEIGHT + layout.footHeight() + 6 + row * (TEXT.lineHeight() + 1);
      String line = format("M%s %sh16", x, y);
      if (i < layout.series.size()) {
        Palette.Style style = layout.series.get(i).style();
        String shape = layout.plot.hasBars() ? "m0-3h8v6h-8" : style.marker().outline;
        draw(style, line, "", format("M%s %s", x + 8, y) + shape + "z");
      } else {
        path(
            i == layout.series.size() && layout.plot.reference().isPresent() ? REFERENCE : FRONT,
            line);
      }
      text(x + 20, y + 2.8, "text-anchor='start'", names.get(i));
    }
    return y + TEXT.lineHeight();
  }

  private void path(String look, String steps) {
    if (!steps.isEmpty()) {
      out.append("<path fill='none' " + look + " d='" + steps + "'/>\n");
    }
  }

  private void text(double x, double y, String look, String text) {
    if (!text.isEmpty()) {
      // XML has no way to write a control character.
      String content = DataTable.escape(text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "));
      out.append(
          (format("<text x='%s' y='%s' ", x, y) + look).strip() + ">" + content + "</text>\n");
    }
  }

  private void turnedText(double x, double y, double degrees, String anchor, String text) {
    String turn = format("transform='rotate(%s %s %s)'", -degrees, x, y);
    text(x, y, turn + " text-anchor='" + anchor + "'", text);
  }

  private static String move(Point2D to) {
    return format("M%s %s", to.getX(), to.getY());
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  /** Fills in numbers, to a tenth of a point. */
  private static String format(String pattern, double... numbers) {
    Object[] shown =
        Arrays.stream(numbers)
            .mapToObj(number -> FittedAxis.rounded(Math.round(10 * number) / 10.0).toPlainString())
            .toArray();
    return String.format(Locale.ROOT, pattern, shown);
  }
}
