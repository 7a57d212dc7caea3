package org.distinctsquares.internal.text;

import org.distinctsquares.Progress;
import org.distinctsquares.internal.threads.Workers;

/**
 * What an engine is asked for, as a plain value whose limits the caller has checked.
 *
 * @param text where to look
 * @param minPeriod the least period wanted
 * @param maxPeriod the greatest period wanted
 * @param exponent the number of copies of the root
 * @param primitiveOnly whether roots that are powers are left out
 * @param threads the most threads to use
 * @param progress where to report
 */
public record Search(
    Symbols text,
    int minPeriod,
    int maxPeriod,
    int exponent,
    boolean primitiveOnly,
    int threads,
    Progress progress) {
  /** Returns the search for all squares, on all cores. */
  public static Search allSquares(Symbols text) {
    return new Search(text, 1, Integer.MAX_VALUE, 2, false, Workers.CORES, Progress.NONE);
  }

  /** Returns the same search for other powers. */
  public Search withPowers(
      int newMinPeriod, int newMaxPeriod, int newExponent, boolean newPrimitiveOnly) {
    return new Search(
        text, newMinPeriod, newMaxPeriod, newExponent, newPrimitiveOnly, threads, progress);
  }

  /** Returns the same search, run in another way. */
  public Search runBy(int newThreads, Progress newProgress) {
    return new Search(text, minPeriod, maxPeriod, exponent, primitiveOnly, newThreads, newProgress);
  }
}
