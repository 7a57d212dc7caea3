package org.distinctsquares.experiments.results;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** The median of some measurements, and the two values between which half of them lie. */
public record Quartiles(double lower, double median, double upper) {
  /** Interpolates between neighbouring values. All three are NaN if there is none. */
  public static Quartiles of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return new Quartiles(at(sorted, 0.25), at(sorted, 0.5), at(sorted, 0.75));
  }

  private static double at(double[] sorted, double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = share * (sorted.length - 1);
    double below = sorted[(int) place];
    return below + (place % 1) * (sorted[(int) Math.ceil(place)] - below);
  }

  public Quartiles dividedBy(double unit) {
    return new Quartiles(lower / unit, median / unit, upper / unit);
  }

  /** Returns the form "12.3 (11.9–13.0)", with about three digits. */
  public String show() {
    String number = "%,." + (median < 0.1 ? 4 : median < 10 ? 2 : median < 100 ? 1 : 0) + "f";
    return Double.isNaN(median)
        ? Selection.NONE
        : String.format(
            Locale.ROOT, number + " (" + number + "–" + number + ")", median, lower, upper);
  }
}
