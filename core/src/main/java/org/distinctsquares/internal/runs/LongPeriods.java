package org.distinctsquares.internal.runs;

import java.util.Arrays;
import org.distinctsquares.RunSink;
import org.distinctsquares.internal.Extensions;
import org.distinctsquares.internal.Symbols;

/**
 * Finds the runs with periods in {@code [P, 2P)}, for one level P of 64 or more, from sampled
 * anchors.
 *
 * <p>Such a run matches itself for at least P positions, so anchors almost P apart cannot miss it.
 * At an anchor, the sketches of W ≈ √P consecutive positions go into a table, and every W-th
 * position from P to 2P places on is looked up: each period is the distance of exactly one such
 * pair. A level thus costs O(n / √P) sketches, and all levels together O(n). Equal sketches only
 * propose a period, which is then checked on the text.
 */
final class LongPeriods {
  /** The number of positions whose anchors make up one task, while anchors are closer than that. */
  private static final int TASK_SPAN = 1 << 18;

  /** The sizes that follow from a level. */
  record Level(int least, int most, int width, int gap, int spacing) {
    static Level of(int least, int maxPeriod) {
      int width = 1 << (Integer.numberOfTrailingZeros(least) / 2);
      int gap = Math.min(least / 16, 256);
      int window = width + 2 * gap + Long.BYTES - 1;
      return new Level(
          least, Math.min(maxPeriod, least + (least - 1)), width, gap, least - window + 1);
    }

    int taskSpan() {
      return Math.max(1, TASK_SPAN / spacing) * spacing;
    }
  }

  private final Symbols text;
  private final PeriodicRegions regions;
  private final WorkMeter meter;
  private final RunSink sink;
  private final Extensions extensions;

  /** By hash, one more than the last position entered. Those before the anchor are stale. */
  private int[] heads = {};

  /** By offset from the anchor, its sketch and the head that it replaced. */
  private int[] sketches = {};

  private int[] chain = {};

  LongPeriods(Symbols text, PeriodicRegions regions, WorkMeter meter, RunSink sink) {
    this.text = text;
    this.regions = regions;
    this.meter = meter;
    this.sink = sink;
    extensions = new Extensions(text);
  }

  /** Reports the runs whose first anchor belongs to the given task. */
  void scan(Level level, int task) {
    int from = task * level.taskSpan();
    long to = Math.min((long) from + level.taskSpan(), text.length() - level.least());
    // A sparse table makes "no candidate" a well-predicted branch.
    int slots = Integer.highestOneBit(Math.min(text.length(), Math.max(2048, 64 * level.width())));
    if (heads.length != slots || chain.length != level.width()) {
      heads = new int[slots];
      sketches = new int[level.width()];
      chain = new int[level.width()];
    } else {
      Arrays.fill(heads, 0);
    }
    int known = 0;
    for (long anchor = from; anchor < to; anchor += level.spacing()) {
      known = regions.countUpTo((int) anchor, known);
      scanAnchor(
          level, (int) anchor, Math.max(level.least(), regions.reach(known) - (int) anchor + 1));
    }
  }

  private void scanAnchor(Level level, int anchor, int least) {
    int width = level.width();
    int gap = level.gap();
    int most = Math.min(level.most(), text.length() - anchor - width - 2 * gap - Long.BYTES + 1);
    if (least > most) {
      return;
    }
    int shift = Integer.numberOfLeadingZeros(heads.length - 1);
    for (int offset = 0; offset < width; offset++) {
      int sketch = text.sketch(anchor + offset, gap);
      sketches[offset] = sketch;
      chain[offset] = heads[sketch >>> shift];
      heads[sketch >>> shift] = anchor + offset + 1;
    }
    boolean ready = false;
    for (int first = least; first <= most; first += width) {
      int sample = anchor + first + width - 1;
      int sketch = text.sketch(sample, gap);
      // Later positions come first in a chain, so the periods increase.
      for (int head = heads[sketch >>> shift]; head > anchor; head = chain[head - 1 - anchor]) {
        int period = sample - (head - 1);
        meter.charge(2);
        if (sketches[head - 1 - anchor] == sketch && period <= most) {
          if (!ready) {
            extensions.reset(anchor, 1, most, most);
            ready = true;
          }
          check(anchor, period, level.spacing());
        }
      }
    }
  }

  private void check(int anchor, int period, int spacing) {
    int left = extensions.left(period);
    int start = anchor - left;
    if (left < spacing
        && left + extensions.right(period) >= period
        && !regions.hasShorterPeriod(start, period)) {
      int beyond = text.matchForward(start + period, start + 2 * period, Integer.MAX_VALUE);
      meter.charge(beyond >>> 3);
      sink.accept(start, start + 2 * period + beyond, period);
    }
    meter.charge(extensions.takeWork());
  }
}
