package org.distinctsquares.experiments.run;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Measures the peak of live heap while something is computed. Another thread forces a full
 * collection every 20 ms and reads what is left, and the collections' time is taken off the clock.
 */
public final class HeapMeter {
  /** Without it, a full collection may leave dead objects in place, and count them as used. */
  public static final String JVM_FLAG = "-XX:MarkSweepDeadRatio=0";

  private static final long PERIOD_MILLIS = 20;

  /** {@code peakBytes} is on top of what was live before, and includes the value. */
  public record Measured<T>(T value, double seconds, long peakBytes) {}

  private HeapMeter() {}

  /** Returns the heap in use right after a full collection. */
  public static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static long collectionMillis() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(collector -> collector.getCollectionTime())
        .sum();
  }

  public static <T> Measured<T> measure(Supplier<T> computation) throws InterruptedException {
    AtomicLong peak = new AtomicLong();
    Runnable sample = () -> peak.accumulateAndGet(liveBytes(), Math::max);
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    sample.run();
    long before = liveBytes();
    long pausedBefore = collectionMillis();
    Future<?> sampling =
        sampler.scheduleWithFixedDelay(sample, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    try {
      long start = System.nanoTime();
      T value = computation.get();
      double seconds =
          (System.nanoTime() - start) / 1e9 - (collectionMillis() - pausedBefore) / 1e3;
      sample.run();
      return new Measured<>(value, seconds, peak.get() - before);
    } finally {
      sampling.cancel(false);
      sampler.shutdown();
      sampler.awaitTermination(1, TimeUnit.MINUTES);
    }
  }
}
