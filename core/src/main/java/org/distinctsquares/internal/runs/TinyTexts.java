package org.distinctsquares.internal.runs;

import org.distinctsquares.RunSink;
import org.distinctsquares.internal.text.Symbols;

/**
 * Finds the runs of a text as short as a sequencing read, for which setting up the word-parallel
 * scan would cost more than the scan. A run of period p matches itself at some multiple of p.
 */
final class TinyTexts {
  static final int MAX_LENGTH = 320;

  private TinyTexts() {}

  static void scan(Symbols text, int maxPeriod, RunSink sink) {
    int n = text.length();
    // As in ShortPeriods: the end of the last run from each start exposes multiples of its period.
    int[] ends = new int[n];
    for (int p = 1; p <= maxPeriod; p++) {
      for (int anchor = p - 1; anchor + p < n; anchor += p) {
        int right = text.matchForward(anchor, anchor + p, n);
        int left = text.matchBackward(anchor, anchor + p, p);
        // Only the first anchor within a run reports it.
        if (left + right >= p && left < p && ends[anchor - left] < anchor - left + 2 * p) {
          ends[anchor - left] = anchor + right + p;
          sink.accept(anchor - left, anchor + right + p, p);
        }
      }
    }
  }
}
