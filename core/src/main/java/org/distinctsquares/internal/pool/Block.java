package org.distinctsquares.internal.pool;

/**
 * Squares of one periodic stretch that have consecutive starts and evenly spaced periods. They are
 * {@code (start + i, period + j * step)} for {@code i < starts} and {@code j < periods}, so all the
 * squares of a gap of N are one block.
 *
 * @param text the number of the text that has them
 * @param start their least start in that text
 * @param kept the position of that start in the pool's excerpts
 * @param starts the number of starts
 * @param period their least period
 * @param step a period of the whole stretch, which divides {@code period}
 * @param periods the number of periods
 * @param tally which members have each of them, as a {@link Membership} tally
 */
record Block(
    int text, int start, int kept, int starts, int period, int step, int periods, long tally) {
  long size() {
    return (long) starts * periods;
  }

  int greatestPeriod() {
    return period + (periods - 1) * step;
  }

  /** Returns how many symbols are kept: two steps from each start, which hold every rotation. */
  int keptLength() {
    return starts - 1 + 2 * step;
  }
}
