package org.distinctsquares.experiments.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some results, and what tables ask of them. */
public record Selection(List<Result> results) {
  /** What a table shows where nothing was measured. */
  public static final String NONE = "-";

  public Selection filter(Predicate<Result> test) {
    return new Selection(results.stream().filter(test).toList());
  }

  public Selection where(String key, Object value) {
    return filter(result -> result.get(key).equals(value.toString()));
  }

  public Selection without(String key, Object value) {
    return filter(result -> !result.get(key).equals(value.toString()));
  }

  public Selection ok() {
    return where("status", "ok");
  }

  public boolean isEmpty() {
    return results.isEmpty();
  }

  /** Splits by the values of some keys, in the order in which they first appear. */
  public List<Selection> groupBy(String... keys) {
    Map<List<String>, List<Result>> groups = new LinkedHashMap<>();
    for (Result result : results) {
      groups
          .computeIfAbsent(Stream.of(keys).map(result::get).toList(), key -> new ArrayList<>())
          .add(result);
    }
    return groups.values().stream().map(Selection::new).toList();
  }

  /** Returns the first result's value. */
  public String get(String key) {
    return isEmpty() ? "" : results.get(0).get(key);
  }

  /** Returns NaN unless every repeat ran well. */
  public double median(String key) {
    double[] values = results.stream().mapToDouble(result -> result.number(key)).sorted().toArray();
    return isEmpty() || ok().results.size() < values.length
        ? Double.NaN
        : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  /** Pools the values of the results that ran well. One may have several, between commas. */
  public Quartiles quartiles(String key) {
    return Quartiles.of(
        ok().without(key, "").results.stream()
            .flatMap(result -> Stream.of(result.get(key).split(",")))
            .mapToDouble(Double::parseDouble));
  }

  /** Returns the peak resident size over the text's length. */
  public double bytesPerSymbol() {
    return median("rss_kib") * 1024 / median("n");
  }

  public String showMemory() {
    return show(bytesPerSymbol(), 1);
  }

  public double nanosPerSymbol() {
    return median("seconds") * 1e9 / median("n");
  }

  /** Formats a figure derived from these results, or says why there is none. */
  public String show(double figure, int decimals) {
    return Double.isFinite(figure)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", figure)
        : results.stream()
            .filter(result -> !result.isOk())
            .map(result -> result.get("status"))
            .findFirst()
            .orElse(NONE);
  }

  public String show(String key, int decimals) {
    return show(median(key), decimals);
  }
}
