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

/** A plot with two logarithmic axes: lines, or single points with their Pareto front. */
public record Plot(
    String id,
    String title,
    String horizontal,
    String vertical,
    List<Point> points,
    boolean hasFront) {
  /** Points of one series are joined. {@code error} is half the height of the error bar. */
  public record Point(String series, double x, double y, double error) {}

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x8c6d31
  };

  public Plot {
    points = points.stream().filter(point -> point.x() > 0 && point.y() > 0).toList();
  }

  /** Returns a space-time plot for each text, with a point for each variant. */
  public static List<Plot> tradeOffs(
      String id,
      String title,
      String space,
      String time,
      Selection results,
      Function<Selection, Point> point) {
    List<Plot> plots = new ArrayList<>();
    for (Selection text : results.groupBy("text")) {
      String file = id + "-" + text.get("text").replaceAll("[^A-Za-z0-9.-]", "_");
      List<Point> points = text.groupBy("variant").stream().map(point).toList();
      plots.add(new Plot(file, title + ", " + text.get("text"), space, time, points, true));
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
    chart.setXAxisTitle(horizontal);
    chart.setYAxisTitle(vertical);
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
    List<String> names = points.stream().map(Point::series).distinct().toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Color colour = new Color(COLOURS[i % COLOURS.length]);
      XYSeries series =
          add(
              chart,
              name,
              points.stream()
                  .filter(point -> point.series().equals(name))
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
        points.stream().mapToDouble(point -> Math.min(point.error(), 0.9 * point.y())).toArray();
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
        .setXAxisLogarithmic(true)
        .setYAxisLogarithmic(true)
        .setAxisTickLabelsFont(font)
        .setAxisTitleFont(font);
    styler.setErrorBarsColorSeriesColor(true).setPlotGridLinesColor(new Color(0xe3e6ea));
    styler.setXAxisMin(decade(Point::x, false)).setXAxisMax(decade(Point::x, true));
    styler
        .setYAxisMin(decade(point -> Math.max(point.y() - point.error(), point.y() / 10), false))
        .setYAxisMax(decade(point -> point.y() + Math.min(point.error(), point.y()), true));
    styler.setXAxisDecimalPattern("#,##0.###").setYAxisDecimalPattern("#,##0.###");
  }

  private double decade(ToDoubleFunction<Point> value, boolean upper) {
    DoubleSummaryStatistics exponents =
        points.stream().mapToDouble(value).map(Math::log10).summaryStatistics();
    return Math.pow(
        10, upper ? Math.floor(exponents.getMax()) + 1 : Math.floor(exponents.getMin()));
  }
}
