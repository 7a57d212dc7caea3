package org.distinctsquares.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.distinctsquares.experiments.results.Selection;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * What a plot shows, apart from how it is drawn. Points that an axis cannot show, such as the NaN
 * of a failed cell, are left out.
 *
 * @param categories the names of the positions 0, 1, ... on the horizontal axis; empty for curves
 */
public record Plot(
    String id,
    String title,
    String caption,
    Axis horizontal,
    Axis vertical,
    List<String> categories,
    List<Point> points,
    Optional<Reference> reference,
    boolean hasFront) {
  /**
   * A measurement, with the quartiles of y. The points of a family share a colour, a marker and a
   * curve. The label, which may be empty, names the parameter.
   */
  public record Point(String family, String label, double x, double y, double lower, double upper) {
    public Point(String family, String label, double x, double y) {
      this(family, label, x, y, y, y);
    }
  }

  /** A family's value in a category, with its quartiles. */
  public record Bar(String category, String family, double value, double lower, double upper) {
    public Bar(String category, String family, double value) {
      this(category, family, value, value, value);
    }
  }

  /** A value of the vertical axis to compare with, drawn as a line. */
  public record Reference(double value, String label) {}

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x8c6d31
  };

  public Plot {
    id = id.replaceAll("[^A-Za-z0-9.-]", "_");
    points =
        points.stream()
            .filter(point -> horizontal.canShow(point.x()) && vertical.canShow(point.y()))
            .toList();
  }

  /** Joins the points of each family from left to right. */
  public static Plot curves(
      String id, String title, Axis horizontal, Axis vertical, List<Point> points) {
    return new Plot(
        id, title, "", horizontal, vertical, List.of(), points, Optional.empty(), false);
  }

  /** Groups the bars by category, in the order in which the categories first appear. */
  public static Plot bars(String id, String title, Axis values, List<Bar> bars) {
    List<Bar> shown = bars.stream().filter(bar -> values.canShow(bar.value())).toList();
    List<String> names = shown.stream().map(Bar::category).distinct().toList();
    List<Point> points = new ArrayList<>();
    for (Bar bar : shown) {
      int x = names.indexOf(bar.category());
      points.add(new Point(bar.family(), "", x, bar.value(), bar.lower(), bar.upper()));
    }
    return new Plot(id, title, "", Axis.linear(""), values, names, points, Optional.empty(), false);
  }

  public Plot withCaption(String text) {
    return new Plot(id, title, text, horizontal, vertical, categories, points, reference, hasFront);
  }

  public Plot withReference(double value, String label) {
    Optional<Reference> line = Optional.of(new Reference(value, label));
    return new Plot(id, title, caption, horizontal, vertical, categories, points, line, hasFront);
  }

  /** Adds the Pareto front. */
  public Plot withFront() {
    return new Plot(id, title, caption, horizontal, vertical, categories, points, reference, true);
  }

  /** Returns a space-time plot for each text, with a point for each variant. */
  public static List<Plot> tradeOffs(
      String id,
      String title,
      Axis space,
      Axis time,
      Selection results,
      Function<Selection, Point> point) {
    List<Plot> plots = new ArrayList<>();
    for (Selection text : results.groupBy("text")) {
      String name = text.get("text");
      List<Point> points = text.groupBy("variant").stream().map(point).toList();
      plots.add(curves(id + "-" + name, title + ", " + name, space, time, points).withFront());
    }
    return plots;
  }

  /** Returns, from left to right, the points that no other beats in both respects. */
  public List<Point> front() {
    List<Point> front = new ArrayList<>();
    for (Point point :
        points.stream()
            .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
            .toList()) {
      if (front.isEmpty() || point.y() < front.get(front.size() - 1).y()) {
        front.add(point);
      }
    }
    return front;
  }

  public String svg() throws IOException {
    XYChart chart = new XYChart(720, 420);
    chart.setTitle(title);
    chart.setXAxisTitle(horizontal.title());
    chart.setYAxisTitle(vertical.title());
    style(chart.getStyler());
    if (hasFront) {
      XYSeries front = add(chart, "Pareto front", front(), false);
      front.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Step);
      front
          .setMarker(SeriesMarkers.NONE)
          .setLineColor(Color.GRAY)
          .setLineStyle(SeriesLines.DASH_DASH);
    }
    List<Marker> markers =
        List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.TRIANGLE_DOWN);
    List<String> names = points.stream().map(Point::family).distinct().toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Color colour = new Color(COLOURS[i % COLOURS.length]);
      XYSeries series =
          add(
              chart,
              name,
              points.stream()
                  .filter(point -> point.family().equals(name))
                  .sorted(Comparator.comparingDouble(Point::x))
                  .toList(),
              true);
      series.setMarker(markers.get(i % markers.size())).setMarkerColor(colour).setLineColor(colour);
      series.setLineStyle(hasFront ? SeriesLines.NONE : new BasicStroke(1.5f));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    VectorGraphicsEncoder.saveVectorGraphic(
        chart, bytes, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    // Text comes as outlines, whose digits past a tenth of a pixel would triple the file.
    return bytes.toString(UTF_8).replaceAll("(\\d\\.\\d)\\d{2,}", "$1");
  }

  /**
   * A bar that would reach zero cannot be drawn on this axis, and is cut. The tables have it whole.
   */
  private static XYSeries add(XYChart chart, String name, List<Point> points, boolean withErrors) {
    double[] errors =
        points.stream()
            .mapToDouble(point -> Math.min((point.upper() - point.y()), 0.9 * point.y()))
            .toArray();
    return chart.addSeries(
        name,
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        withErrors && errors[0] > 0 ? errors : null);
  }

  private void style(XYStyler styler) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setLegendFont(font)
        .setChartTitleFont(font.deriveFont(Font.BOLD, 15));
    styler.setMarkerSize(10);
    styler
        .setXAxisLogarithmic(horizontal.isLogarithmic())
        .setYAxisLogarithmic(vertical.isLogarithmic())
        .setAxisTickLabelsFont(font)
        .setAxisTitleFont(font);
    styler.setErrorBarsColorSeriesColor(true).setPlotGridLinesColor(new Color(0xe3e6ea));

    styler
        .setYAxisMin(
            decade(
                point -> Math.max(point.y() - (point.upper() - point.y()), point.y() / 10), false))
        .setYAxisMax(
            decade(point -> point.y() + Math.min((point.upper() - point.y()), point.y()), true));
    styler.setXAxisDecimalPattern("#,##0.###").setYAxisDecimalPattern("#,##0.###");
  }

  private double decade(ToDoubleFunction<Point> value, boolean upper) {
    DoubleSummaryStatistics exponents =
        points.stream().mapToDouble(value).map(Math::log10).summaryStatistics();
    return Math.pow(
        10, upper ? Math.floor(exponents.getMax()) + 1 : Math.floor(exponents.getMin()));
  }
}
