package org.distinctsquares.internal.runs;

import org.distinctsquares.internal.text.Symbols;

/**
 * Proposes the periods in {@code [P, 2P)} of the runs through sampled anchors, for one level P.
 *
 * <p>Such a run matches itself for at least P positions, so anchors almost P apart cannot miss it.
 * At an anchor, the sketches of W ≈ √P consecutive positions go into a table, and every W-th
 * position from P to 2P places on is looked up: each period is the distance of exactly one such
 * pair. A level thus costs O(n / √P) sketches, and all levels together O(n).
 */
final class PeriodCandidates {
  /** The number of positions whose anchors make up one task, while anchors are closer than that. */
  private static final int TASK_SPAN = 1 << 16;

  private static final int BATCH = 1 << 10;

  /** The sizes that follow from a level. */
  record Level(int least, int most, int width, int gap, int spacing) {
    static Level of(int least, int maxPeriod) {
      int width = 1 << (Integer.numberOfTrailingZeros(least) / 2);
      int gap = Math.min(least / 8, 256);
      int window = width + gap + Long.BYTES - 1;
      return new Level(
          least, Math.min(maxPeriod, least + (least - 1)), width, gap, least - window + 1);
    }

    int taskSpan() {
      return Math.max(1, TASK_SPAN / spacing) * spacing;
    }
  }

  /** The last batch: pairs of an anchor and a period, by anchor, then period. */
  int[] pairs = {};

  int size;

  /** The table entries visited for the last batch. */
  int work;

  private final Symbols text;
  private final PeriodicRegions regions;
  private Level level = Level.of(ShortPeriods.LIMIT, 0);

  /** By hash, one more than the last position entered. Those before the anchor are stale. */
  private int[] heads = {};

  /** By offset from the anchor, its sketch and the head that it replaced. */
  private int[] sketches = {};

  private int[] chain = {};
  private int anchor;
  private int end;
  private int knownRegions;

  /** The next period to try at this anchor, or 0 if the anchor is not yet in the table. */
  private int nextPeriod;

  PeriodCandidates(Symbols text, PeriodicRegions regions) {
    this.text = text;
    this.regions = regions;
  }

  /** Turns to a task. Those of one level must come in increasing order. */
  void start(Level newLevel, int task) {
    if (newLevel.least() != level.least() || heads.length == 0) {
      // A sparse table makes "no candidate" a well-predicted branch.
      heads =
          new int
              [Integer.highestOneBit(
                  Math.min(text.length(), Math.max(4096, 64 * newLevel.width())))];
      sketches = new int[newLevel.width()];
      chain = new int[newLevel.width()];
      pairs = new int[2 * (Math.min(BATCH, text.length()) + newLevel.width())];
      knownRegions = 0;
    }
    level = newLevel;
    anchor = task * level.taskSpan();
    end = (int) Math.min((long) anchor + level.taskSpan(), text.length() - level.least());
  }

  /** Fills the next batch, and returns false if the task is done and there is none. */
  boolean next() {
    size = 0;
    work = 0;
    boolean more = anchor < end;
    while (anchor < end && work < pairs.length / 2 - level.width()) {
      int most =
          Math.min(
              level.most(), text.length() - anchor - level.width() - level.gap() - Long.BYTES + 1);
      if (nextPeriod == 0) {
        knownRegions = regions.countUpTo(anchor, knownRegions);
        nextPeriod = Math.max(level.least(), regions.reach(knownRegions) - anchor + 1);
        if (nextPeriod <= most) {
          enterAnchor();
        }
      }
      nextPeriod = nextOccupied(nextPeriod, most);
      if (nextPeriod <= most) {
        propose(most);
      } else {
        anchor += level.spacing();
        nextPeriod = 0;
      }
    }
    return more;
  }

  private void enterAnchor() {
    int shift = Integer.numberOfLeadingZeros(heads.length - 1);
    int gap = level.gap();
    for (int offset = 0; offset < sketches.length; offset++) {
      int sketch = text.sketch(anchor + offset, gap);
      sketches[offset] = sketch;
      chain[offset] = heads[sketch >>> shift];
      heads[sketch >>> shift] = anchor + offset + 1;
    }
  }

  /** Skips, W periods at a time, the samples whose slot has nothing of this anchor. */
  private int nextOccupied(int period, int most) {
    int shift = Integer.numberOfLeadingZeros(heads.length - 1);
    int width = level.width();
    int gap = level.gap();
    while (period <= most
        && heads[text.sketch(anchor + period + width - 1, gap) >>> shift] <= anchor) {
      period += width;
    }
    return period;
  }

  /** Later positions come first in a chain, so the periods increase. */
  private void propose(int most) {
    int sample = anchor + nextPeriod + level.width() - 1;
    int sketch = text.sketch(sample, level.gap());
    int head = heads[sketch >>> Integer.numberOfLeadingZeros(heads.length - 1)];
    for (; head > anchor; head = chain[head - 1 - anchor], work++) {
      int period = sample - (head - 1);
      if (sketches[head - 1 - anchor] == sketch && period <= most) {
        pairs[size++] = anchor;
        pairs[size++] = period;
      }
    }
    nextPeriod += level.width();
  }
}
