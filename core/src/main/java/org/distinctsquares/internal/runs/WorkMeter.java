package org.distinctsquares.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One worker's share in a budget of work, counted in units of about one word compared. The budget
 * is what keeps the index-free search linear: past it, the search is abandoned.
 *
 * <p>The budget comes in growing instalments, one for each level of periods, so that a text that is
 * hard throughout is given up early. The benchmark texts use under one unit per symbol in all.
 */
final class WorkMeter {
  /** The k-th instalment is max(3, k / 2) n, so the budget ends near 110 n. */
  private static final int INSTALMENTS = 20;

  /** Workers touch the shared counter only this rarely. */
  private static final long BATCH = 1 << 12;

  private final AtomicLong remaining;
  private final long length;
  private int granted = 1;
  private long unreported;

  private WorkMeter(AtomicLong remaining, long length) {
    this.remaining = remaining;
    this.length = length;
  }

  /** Returns meters that share the budget for a text of length n. */
  static List<WorkMeter> share(int n, int workers) {
    // Each further worker pays again for the common short runs, in a table of its own.
    AtomicLong budget = new AtomicLong(n + (1L << 16) + ((workers - 1L) << 19));
    List<WorkMeter> meters = new ArrayList<>();
    while (meters.size() < workers) {
      meters.add(new WorkMeter(budget, n));
    }
    return meters;
  }

  /** Adds to the shared budget. Always call it on the same meter. */
  void grantInstalment() {
    if (granted++ < INSTALMENTS) {
      remaining.addAndGet(Math.max(6, granted) * length / 2);
    }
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
