package org.distinctsquares.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One worker's share in a budget of work, counted in units of about one word compared. The budget
 * is what keeps the index-free search linear: past it, the search is abandoned.
 */
final class WorkMeter {
  private static final long UNITS_PER_SYMBOL = 48;

  /** Workers touch the shared counter only this rarely. */
  private static final long BATCH = 1 << 12;

  private final AtomicLong remaining;
  private long unreported;

  private WorkMeter(AtomicLong remaining) {
    this.remaining = remaining;
  }

  /** Returns meters that share the budget for a text of length n. */
  static List<WorkMeter> share(int n, int workers) {
    AtomicLong budget = new AtomicLong(UNITS_PER_SYMBOL * n + (1 << 16));
    List<WorkMeter> meters = new ArrayList<>();
    while (meters.size() < workers) {
      meters.add(new WorkMeter(budget));
    }
    return meters;
  }

  void charge(long units) {
    unreported += units;
    if (unreported >= BATCH) {
      if (remaining.addAndGet(-unreported) < 0) {
        throw new Exhausted();
      }
      unreported = 0;
    }
  }

  /** Unwinds a search whose budget is spent. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("the budget of work is spent", null, false, false);
    }
  }
}
