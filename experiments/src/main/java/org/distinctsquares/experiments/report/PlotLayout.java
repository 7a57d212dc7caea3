package org.distinctsquares.experiments.report;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where everything in a plot goes, so that its SVG and its LaTeX look alike. Positions are in
 * points, rightwards and downwards from the top left corner of the frame.
 */
final class PlotLayout {
  /** A value on an axis, with its label. */
  record Tick(double value, String label) {}

  /** The points of a family, from left to right. */
  record Series(String name, Palette.Style style, List<Plot.Point> points) {}

  /** With its labels, a plot is a little narrower than the text of an article. */
  static final double WIDTH = TableLayout.PAGE_WIDTH - 5;

  /** Two plots with their legends and captions then share a page. */
  static final double FRAME_HEIGHT = 170;

  static final Font TEXT = Font.anySans(8);
  private static final Font SMALL = Font.anySans(7);

  /** The angle, in degrees, of category names that do not fit side by side. */
  static final int SLANT = 40;

  /** The room for a legend's sample of a curve, with the space around it. */
  private static final double SAMPLE_WIDTH = 30;

  private static final String FRONT = "Pareto front";

  /** Room for half of the last tick's label. */
  private static final double RIGHT_MARGIN = 14;

  /** The share of a category's width that its bars take. */
  private static final double GROUP_WIDTH = 0.8;

  /** Longer names of points and categories are shortened. */
  private static final double LONGEST_NAME = 100;

  final Plot plot;
  final List<Series> series = new ArrayList<>();
  final FittedAxis horizontal;
  final FittedAxis vertical;
  final List<Tick> horizontalTicks;
  final List<Tick> verticalTicks;
  final List<String> horizontalTitle;
  final List<String> verticalTitle;
  final double leftMargin;
  final double frameWidth;

  PlotLayout(Plot plot, Palette palette) {
    this.plot = plot;
    for (String family : plot.families()) {
      series.add(new Series(legendName(family), palette.of(family), pointsOf(plot, family)));
    }
    vertical = fitVertical(plot);
    verticalTicks = ticks(vertical, FRAME_HEIGHT, label -> TEXT.size());
    verticalTitle = TEXT.wrap(plot.vertical().title(), FRAME_HEIGHT + 2 * TEXT.size());
    double titled = verticalTitle.size() * TEXT.lineHeight() + widest(verticalTicks) + 12;
    if (hasCategories()) {
      List<String> names = plot.categories();
      horizontal = new FittedAxis(false, -0.5, names.size() - 0.5);
      horizontalTicks =
          IntStream.range(0, names.size())
              .mapToObj(i -> new Tick(i, TEXT.shorten(names.get(i), LONGEST_NAME)))
              .toList();
      // A slanted first name reaches into the margin.
      double reach = TEXT.width(horizontalTicks.get(0).label()) * Math.cos(Math.toRadians(SLANT));
      leftMargin = Math.ceil(Math.max(titled, reach));
      frameWidth = WIDTH - leftMargin - RIGHT_MARGIN;
    } else {
      leftMargin = Math.ceil(titled);
      frameWidth = WIDTH - leftMargin - RIGHT_MARGIN;
      horizontal =
          FittedAxis.around(plot.horizontal(), plot.points().stream().mapToDouble(Plot.Point::x));
      horizontalTicks = ticks(horizontal, frameWidth, TEXT::width);
    }
    horizontalTitle = TEXT.wrap(plot.horizontal().title(), frameWidth);
  }

  /** In a category, each family is moved to a place of its own. */
  private static List<Plot.Point> pointsOf(Plot plot, String family) {
    List<String> families = plot.families();
    double place = (families.indexOf(family) + 0.5) / families.size() - 0.5;
    double shift = plot.categories().isEmpty() ? 0 : GROUP_WIDTH * place;
    return plot.points().stream()
        .filter(point -> point.family().equals(family))
        .map(p -> new Plot.Point(family, p.label(), p.x() + shift, p.y(), p.lower(), p.upper()))
        .sorted(Comparator.comparingDouble(Plot.Point::x))
        .toList();
  }

  private static FittedAxis fitVertical(Plot plot) {
    DoubleStream.Builder builder = DoubleStream.builder();
    plot.points().forEach(point -> builder.add(point.lower()).add(point.upper()));
    plot.reference().ifPresent(line -> builder.add(line.value()));
    if (!plot.hasBars()) {
      return FittedAxis.around(plot.vertical(), builder.build());
    }
    FittedAxis axis = FittedAxis.around(plot.vertical(), builder.add(0).build());
    boolean goesBelowZero = plot.points().stream().anyMatch(point -> point.lower() < 0);
    return goesBelowZero ? axis : new FittedAxis(false, 0, axis.max());
  }

  private static List<Tick> ticks(FittedAxis axis, double length, ToDoubleFunction<String> extent) {
    List<Double> values = axis.ticks(length, extent);
    List<String> labels = axis.labels(values);
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Tick(values.get(i), labels.get(i)))
        .toList();
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> TEXT.width(tick.label())).max().orElse(0);
  }

  private static String legendName(String name) {
    return TEXT.shorten(name, WIDTH - 2 * RIGHT_MARGIN - 3 * SAMPLE_WIDTH);
  }

  boolean hasCategories() {
    return !plot.categories().isEmpty();
  }

  boolean isSlanted() {
    return hasCategories() && widest(horizontalTicks) > frameWidth / horizontalTicks.size();
  }

  /** Returns the values at which vertical grid lines stand: the ticks, or between categories. */
  List<Double> verticalGrid() {
    return hasCategories()
        ? horizontalTicks.stream().skip(1).map(tick -> tick.value() - 0.5).toList()
        : horizontalTicks.stream().map(Tick::value).toList();
  }

  /** Returns the height of what stands between the frame and the legend. */
  double footHeight() {
    double slanted = isSlanted() ? widest(horizontalTicks) * Math.sin(Math.toRadians(SLANT)) : 0;
    int lines = hasCategories() ? 1 : 1 + horizontalTitle.size();
    return Math.ceil(slanted + lines * (TEXT.lineHeight() + 3) + 4);
  }

  double barWidth() {
    return GROUP_WIDTH * frameWidth / plot.categories().size() / series.size();
  }

  double x(double value) {
    return frameWidth * horizontal.fraction(value);
  }

  double y(double value) {
    return FRAME_HEIGHT * (1 - vertical.fraction(value));
  }

  Point2D at(Plot.Point point) {
    return new Point2D.Double(x(point.x()), y(point.y()));
  }

  /** Returns the Pareto front, or nothing if it is not wanted or is a single point. */
  List<Plot.Point> front() {
    return plot.hasFront() && plot.front().size() > 1 ? plot.front() : List.of();
  }

  /** Returns the families, then the reference line and the front where there are such. */
  List<String> legend() {
    List<String> names = new ArrayList<>(series.stream().map(Series::name).toList());
    plot.reference().ifPresent(line -> names.add(legendName(line.label())));
    if (!front().isEmpty()) {
      names.add(FRONT);
    }
    return names;
  }

  /**
   * Returns the widths of the legend's columns, which are filled row by row, in the fewest rows.
   */
  double[] legendColumns() {
    List<String> names = legend();
    for (int rows = 1; ; rows++) {
      double[] widths = new double[(names.size() + rows - 1) / rows];
      for (int i = 0; i < names.size(); i++) {
        int column = i % widths.length;
        widths[column] = Math.max(widths[column], SAMPLE_WIDTH + TEXT.width(names.get(i)));
      }
      if (widths.length == 1 || Arrays.stream(widths).sum() <= WIDTH - RIGHT_MARGIN) {
        return widths;
      }
    }
  }

  /** Returns where the legend starts: it is centred under the frame as far as there is room. */
  double legendLeft() {
    double spare = frameWidth - Arrays.stream(legendColumns()).sum();
    return Math.min(spare, spare / 2);
  }

  List<LabelPlacer.Label> labels() {
    List<Plot.Point> points = series.stream().flatMap(one -> one.points().stream()).toList();
    LabelPlacer placer =
        new LabelPlacer(
            new Rectangle2D.Double(2, 2, frameWidth - 4, FRAME_HEIGHT - 4),
            points.stream().map(this::at).toList(),
            lines());
    for (Series one : series) {
      for (Plot.Point point : one.points()) {
        if (!point.label().isEmpty()) {
          String text = SMALL.shorten(point.label(), LONGEST_NAME);
          placer.place(one.style().colour(), text, SMALL, at(point));
        }
      }
    }
    return placer.placed();
  }

  private List<Line2D> lines() {
    List<Line2D> lines = new ArrayList<>();
    for (Series one : series) {
      Point2D previous = at(one.points().get(0));
      for (Plot.Point point : one.points()) {
        Point2D here = at(point);
        lines.add(new Line2D.Double(previous, here));
        lines.add(new Line2D.Double(here.getX(), y(point.lower()), here.getX(), y(point.upper())));
        previous = here;
      }
    }
    plot.reference()
        .map(line -> y(line.value()))
        .ifPresent(y -> lines.add(new Line2D.Double(0, y, frameWidth, y)));
    return lines;
  }
}
