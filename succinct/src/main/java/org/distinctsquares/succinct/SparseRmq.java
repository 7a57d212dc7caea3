package org.distinctsquares.succinct;

import org.distinctsquares.succinct.internal.Checks;

/**
 * Range minima on a {@link SparseLengths}, in a {@link SuccinctRmq} over its r runs. Values fall
 * within a run, so a minimum is the last value of a run or of the range.
 */
final class SparseRmq implements SizedRmq {
  private final SparseLengths values;
  private final SuccinctRmq runMinima;

  SparseRmq(SparseLengths values) {
    this.values = values;
    runMinima = SuccinctRmq.of(values.runMinima());
  }

  @Override
  public int argMin(int from, int to) {
    Checks.nonEmptyRange(from, to, values.length());
    int last = to - 1;
    int lastRun = values.runHolding(last);
    int firstRun = values.runHolding(from);
    if (firstRun == lastRun) {
      return last;
    }
    int run = runMinima.argMin(firstRun, lastRun);
    int index = values.start(run + 1) - 1;
    return values.end(run) - index <= values.end(lastRun) - last ? index : last;
  }

  @Override
  public Space space() {
    return runMinima.space().named("sparse RMQ");
  }
}
