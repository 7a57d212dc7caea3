package org.distinctsquares.internal.runs;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.distinctsquares.internal.sort.KeyedList;

/**
 * The long runs of exponent four or more that shorter periods gave, such as gaps and satellites.
 * They tell which longer periods are mere multiples, and which need not be tried at all.
 */
final class PeriodicRegions {
  /** Each run as (start, period) with its end. */
  private KeyedList runs = new KeyedList();

  private final Int2IntOpenHashMap endByStart = new Int2IntOpenHashMap(0);

  /** Sorted anchors from which a run counts, and the farthest reach of any up to there. */
  private int[] firstAnchors = {};

  private int[] reaches = {};

  /** Notes a run, if it is one that matters. Workers may call this during a level. */
  void offer(int start, int end, int period) {
    if (end - start >= 2 * ShortPeriods.LIMIT && (end - start) / 4 >= period) {
      synchronized (this) {
        runs.add(start, period, end);
      }
    }
  }

  /** Gets ready for the periods from {@code level} on. No worker may be running. */
  void prepare(int level) {
    KeyedList kept = new KeyedList();
    KeyedList byAnchor = new KeyedList();
    endByStart.clear();
    for (int i = 0; i < runs.size(); i++) {
      int start = runs.major(i);
      int period = runs.minor(i);
      int end = runs.value(i);
      if (end - start >= level) {
        kept.add(start, period, end);
        byAnchor.add(start == 0 ? 0 : start + period, end - period);
        endByStart.put(start, Math.max(end, endByStart.get(start)));
      }
    }
    runs = kept;
    endByStart.trim();
    byAnchor.sortByMajor();
    firstAnchors = new int[byAnchor.size()];
    reaches = new int[byAnchor.size()];
    for (int i = 0; i < reaches.length; i++) {
      firstAnchors[i] = byAnchor.major(i);
      reaches[i] = Math.max(byAnchor.minor(i), i == 0 ? 0 : reaches[i - 1]);
    }
  }

  /** Tells whether a square at the start of a stretch already has a shorter period. */
  boolean hasShorterPeriod(int start, int period) {
    return endByStart.get(start) - start >= 2 * period;
  }

  /** Counts the regions that count for {@code anchor}, given that at least {@code known} do. */
  int countUpTo(int anchor, int known) {
    while (known < firstAnchors.length && firstAnchors[known] <= anchor) {
      int found = Arrays.binarySearch(firstAnchors, known, firstAnchors.length, anchor);
      known = found < 0 ? ~found : found + 1;
    }
    return known;
  }

  /**
   * Returns a position r such that no run through the anchor has a new period p with {@code anchor
   * + p <= r}. It would share p + d symbols with a region of period d, and so have the period
   * gcd(p, d) by the lemma of Fine and Wilf.
   */
  int reach(int count) {
    return count == 0 ? 0 : reaches[count - 1];
  }
}
