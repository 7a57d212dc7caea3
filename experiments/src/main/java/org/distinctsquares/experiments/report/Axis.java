package org.distinctsquares.experiments.report;

/** What an axis of a plot measures. Its range comes from the data. */
public record Axis(String title, boolean isLogarithmic) {
  public static Axis linear(String title) {
    return new Axis(title, false);
  }

  public static Axis logarithmic(String title) {
    return new Axis(title, true);
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (value > 0 || !isLogarithmic);
  }
}
