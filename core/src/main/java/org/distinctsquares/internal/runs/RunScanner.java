package org.distinctsquares.internal.runs;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.RunSink;
import org.distinctsquares.internal.text.Search;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.internal.threads.Workers;

/** Finds all runs without an index: the short periods first, then the long ones level by level. */
final class RunScanner {
  private static final String PHASE = "finding runs";
  private static final double SHORT_SHARE = 0.6;

  private RunScanner() {}

  /** Returns the number of workers worth starting. */
  static int workers(Search search) {
    return Math.min(
        Math.min(search.threads(), 256), search.text().length() / ShortPeriods.BLOCK + 1);
  }

  /**
   * Gives each run up to the search's greatest period to one worker's sink. A sink gets the runs of
   * one period from left to right.
   *
   * @throws WorkMeter.Exhausted if the text is too repetitive for this method
   */
  static void scan(Search search, List<WorkMeter> meters, List<? extends RunSink> sinks) {
    Symbols text = search.text();
    int n = text.length();
    int maxPeriod = Math.min(search.maxPeriod(), n / search.exponent());
    if (n <= TinyTexts.MAX_LENGTH) {
      TinyTexts.scan(text, maxPeriod, sinks.get(0));
      return;
    }
    PeriodicRegions regions = new PeriodicRegions();
    List<ShortPeriods> shortScans = new ArrayList<>();
    List<LongPeriods> longScans = new ArrayList<>();
    for (int worker = 0; worker < sinks.size(); worker++) {
      RunSink sink = sinks.get(worker);
      RunSink noting =
          (start, end, period) -> {
            regions.offer(start, end, period);
            sink.accept(start, end, period);
          };
      shortScans.add(new ShortPeriods(text, noting));
      longScans.add(new LongPeriods(text, regions, meters.get(worker), noting));
    }
    int blocks = (n + ShortPeriods.BLOCK - 1) / ShortPeriods.BLOCK;
    Workers.run(
        sinks.size(),
        blocks,
        (worker, block) -> {
          shortScans.get(worker).scan(block, maxPeriod);
          search.progress().report(PHASE, SHORT_SHARE * block / blocks);
        });
    for (int least = ShortPeriods.LIMIT; least <= maxPeriod; least *= 2) {
      PeriodCandidates.Level level = PeriodCandidates.Level.of(least, maxPeriod);
      search
          .progress()
          .report(PHASE, 1 - (1 - SHORT_SHARE) * Math.sqrt((double) ShortPeriods.LIMIT / least));
      regions.prepare(least);
      meters.get(0).grantInstalment();
      int tasks = (n - least) / level.taskSpan() + 1;
      Workers.run(sinks.size(), tasks, (worker, task) -> longScans.get(worker).scan(level, task));
    }
  }
}
