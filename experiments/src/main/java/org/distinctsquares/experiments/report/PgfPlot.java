package org.distinctsquares.experiments.report;

import static org.distinctsquares.experiments.report.PlotLayout.FRAME_HEIGHT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a plot for pgfplots. The coordinates are the measured values, so it can be restyled. */
final class PgfPlot {
  private static final String REFERENCE = "black, dashed, line width=0.7pt";
  private static final String FRONT = "black!17, line width=2pt";

  private final PlotLayout layout;
  private final StringBuilder out = new StringBuilder();

  private PgfPlot(PlotLayout layout) {
    this.layout = layout;
  }

  static String of(PlotLayout layout) {
    return new PgfPlot(layout).write();
  }

  private String write() {
    out.append("% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16}.\n");
    out.append("\\noindent\\begin{tikzpicture}[font=\\fontsize{8}{10}\\selectfont]\n");
    layout.series.stream()
        .map(series -> series.style().colour())
        .distinct()
        .forEach(
            rgb ->
                out.append(
                    String.format(
                        Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(rgb), rgb)));
    out.append("\\begin{axis}[\n");
    options();
    out.append("]\n");
    front();
    layout.series.forEach(this::series);
    reference();
    layout.plot.reference().ifPresent(line -> out.append("\\addlegendimage{" + REFERENCE + "}\n"));
    if (!layout.front().isEmpty()) {
      out.append("\\addlegendimage{" + FRONT + "}\n");
    }
    layout.legend().forEach(name -> out.append("\\addlegendentry{{" + Latex.escape(name) + "}}\n"));
    layout.labels().forEach(this::label);
    return out.append("\\end{axis}\n\\end{tikzpicture}\n").toString();
  }

  private void options() {
    option(
        "scale only axis, width=" + length(layout.frameWidth) + ", height=" + length(FRAME_HEIGHT));
    option("tick align=outside, tick pos=left, tick style={black}, scaled ticks=false");
    option("major tick length=3pt, minor tick length=1.5pt, grid style={black!11}, ymajorgrids");
    axis("x", layout.horizontal, layout.horizontalTicks, layout.horizontalTitle);
    axis("y", layout.vertical, layout.verticalTicks, layout.verticalTitle);
    if (layout.hasCategories()) {
      option("minor xtick={" + numbers(layout.verticalGrid()) + "}, xminorgrids");
      option("major x tick style={draw=none}");
    } else {
      option("xmajorgrids");
    }
    option(
        layout.isSlanted()
            ? "xticklabel style={rotate=" + PlotLayout.SLANT + ", anchor=east, inner sep=1pt}"
            : "xticklabel style={text height=6pt, inner xsep=0pt}");
    option("legend columns=" + layout.legendColumns().length + ", legend cell align=left");
    double middle = layout.legendLeft() + Arrays.stream(layout.legendColumns()).sum() / 2;
    option(
        "legend style={draw=none, inner sep=0pt, anchor=north, at={(0,0)}, shift={("
            + length(middle)
            + ","
            + length(-layout.footHeight())
            + ")},\n"
            + "    nodes={inner sep=1.5pt, text height=6pt, text depth=1.5pt}, /tikz/every even"
            + " column/.append style={column sep=6pt}}");
  }

  private void axis(String name, FittedAxis axis, List<PlotLayout.Tick> ticks, List<String> title) {
    String mode = axis.isLogarithmic() ? "log" : "normal";
    option(
        name
            + "mode="
            + mode
            + ", "
            + name
            + "min="
            + number(axis.min())
            + ", "
            + name
            + "max="
            + number(axis.max()));
    option(name + "tick={" + numbers(ticks.stream().map(PlotLayout.Tick::value).toList()) + "}");
    option(
        ticks.stream()
            .map(tick -> "{" + Latex.escape(tick.label()) + "}")
            .collect(Collectors.joining(",", name + "ticklabels={", ",}")));
    if (!axis.smallTicks().isEmpty()) {
      option("minor " + name + "tick={" + numbers(axis.smallTicks()) + "}");
    }
    option(name + "label={" + Latex.stack(title, 'b', 'c') + "}");
  }

  private void option(String option) {
    out.append("  ").append(option).append(",\n");
  }

  private void front() {
    if (!layout.front().isEmpty()) {
      plot(
          "forget plot, const plot, " + FRONT,
          layout.front().stream().map(p -> pair(p.x(), p.y())));
    }
  }

  private void reference() {
    Stream<Double> ends = Stream.of(layout.horizontal.min(), layout.horizontal.max());
    layout
        .plot
        .reference()
        .ifPresent(line -> plot("forget plot, " + REFERENCE, ends.map(x -> pair(x, line.value()))));
  }

  private void series(PlotLayout.Series series) {
    Palette.Style style = series.style();
    String colour = colour(style.colour());
    String look =
        layout.plot.hasBars()
            ? "ybar, bar width="
                + length(layout.barWidth())
                + ", draw=none, fill="
                + colour
                + ",\n  legend image code/.code={\\fill["
                + colour
                + "] (0,-3pt) rectangle (8pt,3pt);}"
            : colour
                + (layout.hasCategories() ? ", only marks" : ", line width=0.8pt")
                + ", mark="
                + style.marker().pgfName
                + ", mark size="
                + length(style.marker().radius)
                + ", mark options={line width=0.6pt, fill="
                + (style.isHollow() ? "white" : colour)
                + "}";
    if (series.points().stream().anyMatch(point -> point.lower() < point.upper())) {
      look +=
          ",\n  error bars/.cd, y dir=both, y explicit, error bar style={line width=0.5pt},"
              + " error mark options={rotate=90, mark size=1.5pt, line width=0.5pt}";
    }
    plot(look, series.points().stream().map(PgfPlot::withSpread));
  }

  private static String withSpread(Plot.Point point) {
    String centre = pair(point.x(), point.y());
    return point.lower() < point.upper()
        ? centre
            + " += "
            + pair(0, point.upper() - point.y())
            + " -= "
            + pair(0, point.y() - point.lower())
        : centre;
  }

  private void plot(String look, Stream<String> coordinates) {
    out.append("\\addplot[" + look + "] coordinates {")
        .append(coordinates.collect(Collectors.joining("\n  ", "\n  ", "};\n")));
  }

  private void label(LabelPlacer.Label label) {
    String colour = colour(label.colour());
    label
        .leader()
        .ifPresent(
            line ->
                out.append(
                    "\\draw["
                        + colour
                        + ", line width=0.3pt] "
                        + inFrame(line.getX1(), line.getY1())
                        + " -- "
                        + inFrame(line.getX2(), line.getY2())
                        + ";\n"));
    out.append("\\node[" + colour + ", font=\\fontsize{7}{8}\\selectfont] at ")
        .append(inFrame(label.box().getCenterX(), label.box().getCenterY()))
        .append(" {" + Latex.escape(label.text()) + "};\n");
  }

  private String inFrame(double x, double y) {
    return String.format(
        Locale.ROOT,
        "(axis description cs:%.3f,%.3f)",
        x / layout.frameWidth,
        1 - y / FRAME_HEIGHT);
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "c%06x", rgb);
  }

  private static String pair(double x, double y) {
    return "(" + number(x) + "," + number(y) + ")";
  }

  private static String numbers(List<Double> values) {
    return values.stream().map(PgfPlot::number).collect(Collectors.joining(","));
  }

  private static String number(double value) {
    return FittedAxis.rounded(value).toPlainString();
  }

  private static String length(double points) {
    return String.format(Locale.ROOT, "%.1fpt", points);
  }
}
