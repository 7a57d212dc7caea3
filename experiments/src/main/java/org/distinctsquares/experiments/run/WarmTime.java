package org.distinctsquares.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.distinctsquares.experiments.results.Quartiles;

/** The time of a computation once the JVM has compiled it, and its last value. */
public record WarmTime<T>(T value, double seconds, int runs) {
  /** Compiling takes well under the time given, so it is a small part of a run this much longer. */
  private static final int LONG_RUN = 3;

  /**
   * Repeats the computation for {@code millis} and at least twice, and takes the median of the
   * later half of the runs. Only a long computation runs once.
   */
  public static <T> WarmTime<T> of(Supplier<T> computation, int millis) {
    List<Double> seconds = new ArrayList<>();
    long begin = System.nanoTime();
    T value;
    do {
      long start = System.nanoTime();
      value = computation.get();
      seconds.add((System.nanoTime() - start) / 1e9);
    } while ((System.nanoTime() - begin) / 1e6 < (seconds.size() == 1 ? LONG_RUN : 1) * millis);
    List<Double> warm = seconds.subList(seconds.size() / 2, seconds.size());
    return new WarmTime<>(
        value, Quartiles.of(warm.stream().mapToDouble(run -> run)).median(), warm.size());
  }
}
