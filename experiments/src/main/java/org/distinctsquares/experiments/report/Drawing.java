package org.distinctsquares.experiments.report;

/** A plot, drawn in both formats. */
record Drawing(Plot plot, String svg, String latex) {
  static Drawing of(Plot plot, Palette palette) {
    PlotLayout layout = new PlotLayout(plot, palette);
    return new Drawing(plot, SvgPlot.of(layout), PgfPlot.of(layout));
  }
}
