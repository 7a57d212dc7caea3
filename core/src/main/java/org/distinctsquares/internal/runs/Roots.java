package org.distinctsquares.internal.runs;

import org.distinctsquares.internal.text.Symbols;

/**
 * Finds roots in linear time and constant space. Two starts race to be the least; the loser, and
 * all starts within its match, are out.
 */
public final class Roots {
  private Roots() {}

  /** Returns where the Lyndon root starts in the first period of a run. */
  public static int leastRotation(Symbols text, int start, int period) {
    int best = start;
    int rival = start + 1;
    while (rival < start + period) {
      int common = text.matchForward(best, rival, period);
      if (text.at(best + common) < text.at(rival + common)) {
        rival += common + 1;
      } else {
        best = Math.max(best + common + 1, rival);
        rival = best + 1;
      }
    }
    return best;
  }

  /**
   * Returns the smallest period of a range that holds four copies of it: the race then ends in a
   * tie. For any other range it returns 0 or a period of a suffix.
   */
  static int shortPeriod(Symbols text, int from, int to) {
    int best = from;
    int rival = from + 1;
    while (rival - from < (to - from) / 2) {
      int common = text.matchForward(best, rival, to - rival);
      if (rival + common == to) {
        return rival - best;
      }
      if (text.at(best + common) < text.at(rival + common)) {
        rival += common + 1;
      } else {
        best = Math.max(best + common + 1, rival);
        rival = best + 1;
      }
    }
    return 0;
  }
}
