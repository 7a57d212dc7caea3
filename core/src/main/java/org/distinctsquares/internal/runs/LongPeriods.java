package org.distinctsquares.internal.runs;

import org.distinctsquares.RunSink;
import org.distinctsquares.internal.lce.Extensions;
import org.distinctsquares.internal.text.Symbols;

/**
 * Finds the runs with periods of 64 or more, by checking on the text what {@link PeriodCandidates}
 * proposes. A run is reported at the first anchor within it.
 */
final class LongPeriods {
  private final Symbols text;
  private final PeriodicRegions regions;
  private final WorkMeter meter;
  private final RunSink sink;
  private final PeriodCandidates candidates;
  private final Extensions extensions;
  private int anchor;

  LongPeriods(Symbols text, PeriodicRegions regions, WorkMeter meter, RunSink sink) {
    this.text = text;
    this.regions = regions;
    this.meter = meter;
    this.sink = sink;
    candidates = new PeriodCandidates(text, regions);
    extensions = new Extensions(text);
  }

  /** Reports the runs whose first anchor belongs to the given task. */
  void scan(PeriodCandidates.Level level, int task) {
    anchor = -1;
    candidates.start(level, task);
    while (candidates.next()) {
      meter.charge(2L * candidates.work);
      for (int i = 0; i < candidates.size; i += 2) {
        check(level, candidates.pairs[i], candidates.pairs[i + 1]);
      }
    }
  }

  private void check(PeriodCandidates.Level level, int at, int period) {
    if (at != anchor) {
      anchor = at;
      int most = Math.min(level.most(), text.length() - at);
      extensions.reset(at, 1, most, most);
    }
    int left = extensions.left(period);
    int start = at - left;
    if (left < level.spacing()
        && left + extensions.right(period) >= period
        && !regions.hasShorterPeriod(start, period)) {
      int beyond = text.matchForward(start + period, start + 2 * period, Integer.MAX_VALUE);
      meter.charge(beyond >>> 3);
      sink.accept(start, start + 2 * period + beyond, period);
    }
    meter.charge(extensions.takeWork());
  }
}
