package org.distinctsquares.internal.pool;

import org.distinctsquares.SquareSink;

/**
 * Joins squares that follow each other into blocks, in constant time each and without the text.
 * Squares with one start form a column, and equal columns at consecutive starts form a block. Any
 * order is correct, and the engines' orders give few blocks.
 */
final class BlockJoiner implements SquareSink {
  /** Receives the shape of a {@link Block}. */
  @FunctionalInterface
  interface Sink {
    void accept(int start, int starts, int period, int step, int periods);
  }

  private final Sink sink;

  private int columnStart;
  private int columnPeriod;
  private int columnStep;
  private int columnPeriods;

  private int start;
  private int starts;
  private int period;
  private int step;
  private int periods;

  BlockJoiner(Sink sink) {
    this.sink = sink;
  }

  @Override
  public void accept(int squareStart, int squarePeriod) {
    if (columnPeriods > 0 && squareStart == columnStart) {
      int gap = squarePeriod - columnPeriod - (columnPeriods - 1) * columnStep;
      // By Fine and Wilf, squares of periods kd and (k + 1)d at one start both have the period d.
      if (columnPeriods == 1 ? gap > 0 && columnPeriod % gap == 0 : gap == columnStep) {
        columnStep = gap;
        columnPeriods++;
        return;
      }
    }
    endColumn();
    columnStart = squareStart;
    columnPeriod = squarePeriod;
    columnStep = squarePeriod;
    columnPeriods = 1;
  }

  /** Passes on what is still held. */
  void flush() {
    endColumn();
    endBlock();
  }

  private void endColumn() {
    if (columnPeriods == 0) {
      return;
    }
    if (columnStart != start + starts
        || columnPeriod != period
        || columnStep != step
        || columnPeriods != periods) {
      endBlock();
      start = columnStart;
      period = columnPeriod;
      step = columnStep;
      periods = columnPeriods;
    }
    starts++;
    columnPeriods = 0;
  }

  private void endBlock() {
    if (starts > 0) {
      sink.accept(start, starts, period, step, periods);
    }
    starts = 0;
    periods = 0;
  }
}
