package org.distinctsquares.experiments.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An axis with a range, and the round numbers in that range. */
record FittedAxis(boolean isLogarithmic, double min, double max) {
  /** The share of the data's span that is added at each end, for markers and labels. */
  private static final double MARGIN = 0.08;

  /** A narrower relative range would magnify nothing but noise. */
  private static final double LEAST_SPAN = 0.1;

  /** Ticks that are closer, in points, look crowded whatever their labels. */
  private static final double LEAST_DISTANCE = 16;

  /** More grid lines would distract from the curves. */
  private static final int MOST_TICKS = 9;

  /** Up to this ratio of its ends, a logarithmic axis is nearly linear, and gets even steps. */
  private static final double NEARLY_LINEAR = 3;

  /** Over more decades, the small ticks of a logarithmic axis would run together. */
  private static final double MOST_DECADES_WITH_SMALL_TICKS = 6;

  /** The ticks of one decade, from dense to sparse. */
  private static final double[][] DECADES = {
    {1, 1.5, 2, 3, 4, 5, 6, 8}, {1, 1.5, 2, 3, 5, 7}, {1, 2, 3, 5}, {1, 2, 5}, {1, 3}
  };

  static FittedAxis around(Axis axis, DoubleStream values) {
    boolean isLog = axis.isLogarithmic();
    DoubleSummaryStatistics range =
        values.map(value -> isLog ? Math.log(value) : value).summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    double least = LEAST_SPAN * (isLog || middle == 0 ? 1 : Math.abs(middle));
    double half = Math.max(range.getMax() - range.getMin(), least) * (0.5 + MARGIN);
    return isLog
        ? new FittedAxis(true, Math.exp(middle - half), Math.exp(middle + half))
        : new FittedAxis(false, middle - half, middle + half);
  }

  /** Returns 0 at the start of the axis and 1 at its end. */
  double fraction(double value) {
    return isLogarithmic
        ? Math.log(value / min) / Math.log(max / min)
        : (value - min) / (max - min);
  }

  /** Returns the densest round numbers whose labels, of the given extent, keep apart. */
  List<Double> ticks(double length, ToDoubleFunction<String> extent) {
    return candidates()
        .filter(ticks -> ticks.size() <= MOST_TICKS)
        .filter(ticks -> keepApart(ticks, length, extent))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the unlabelled ticks that show an axis to be logarithmic. */
  List<Double> smallTicks() {
    return isLogarithmic && Math.log10(max / min) <= MOST_DECADES_WITH_SMALL_TICKS
        ? inDecades(1, 1, 2, 3, 4, 5, 6, 7, 8, 9)
        : List.of();
  }

  private Stream<List<Double>> candidates() {
    if (isLogarithmic && max / min > NEARLY_LINEAR) {
      return Stream.concat(
          Stream.of(DECADES).map(factors -> inDecades(1, factors)),
          IntStream.range(1, Double.MAX_EXPONENT).mapToObj(stride -> inDecades(stride, 1)));
    }
    double unit = Math.pow(10, Math.floor(Math.log10(max - min)) - 1);
    return DoubleStream.of(1, 2, 5, 10, 20, 50, 100).mapToObj(step -> multiples(step * unit));
  }

  private List<Double> multiples(double step) {
    return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
        .mapToObj(i -> rounded(i * step).doubleValue())
        .toList();
  }

  private List<Double> inDecades(int stride, double... factors) {
    return IntStream.rangeClosed((int) Math.floor(Math.log10(min)), (int) Math.log10(max))
        .filter(exponent -> exponent % stride == 0)
        .boxed()
        .flatMap(e -> DoubleStream.of(factors).mapToObj(f -> rounded(f * Math.pow(10, e))))
        .map(BigDecimal::doubleValue)
        .filter(tick -> min <= tick && tick <= max)
        .toList();
  }

  private boolean keepApart(List<Double> ticks, double length, ToDoubleFunction<String> extent) {
    List<String> labels = labels(ticks);
    for (int i = 1; i < ticks.size(); i++) {
      double distance = length * (fraction(ticks.get(i)) - fraction(ticks.get(i - 1)));
      double needed =
          (extent.applyAsDouble(labels.get(i - 1)) + extent.applyAsDouble(labels.get(i))) / 2;
      if (distance < Math.max(LEAST_DISTANCE, needed + LEAST_DISTANCE / 2)) {
        return false;
      }
    }
    return true;
  }

  /** Even steps get the same number of decimals, and extreme values a power of ten. */
  List<String> labels(List<Double> ticks) {
    List<BigDecimal> values = ticks.stream().map(FittedAxis::rounded).toList();
    if (ticks.stream().anyMatch(t -> t != 0 && (Math.abs(t) >= 1e6 || Math.abs(t) < 1e-4))) {
      return values.stream().map(FittedAxis::scientific).toList();
    }
    boolean isEven = !isLogarithmic || max / min <= NEARLY_LINEAR;
    int common = isEven ? values.stream().mapToInt(BigDecimal::scale).max().orElse(0) : 0;
    return values.stream()
        .map(
            v ->
                String.format(
                    Locale.ROOT, "%,." + Math.max(0, Math.max(common, v.scale())) + "f", v))
        .toList();
  }

  private static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    String factor = value.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    StringBuilder label = new StringBuilder(factor.equals("1") ? "10" : factor + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return label.toString();
  }

  /** Keeps six digits, which is finer than any plot and drops the errors of floating point. */
  static BigDecimal rounded(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
  }
}
