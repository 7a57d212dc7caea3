package org.distinctsquares.internal.sort;

import java.util.Arrays;
import org.distinctsquares.internal.Prefetch;
import org.distinctsquares.internal.Symbols;

/** One level of SA-IS. It works in the first n cells of the shared suffix array. */
final class Level {
  private final Symbols text;
  private final int n;
  private final int[] sa;
  private final LmsPositions lms;

  /** Where each symbol's bucket starts, and n at the end. */
  private final int[] bucketStarts;

  Level(Symbols text, int alphabetSize, int[] sa) {
    this.text = text;
    this.sa = sa;
    n = text.length();
    lms = new LmsPositions(text);
    bucketStarts = new int[alphabetSize + 1];
    for (int i = 0; i < n; i++) {
      bucketStarts[text.at(i) + 1]++;
    }
    for (int symbol = 0; symbol < alphabetSize; symbol++) {
      bucketStarts[symbol + 1] += bucketStarts[symbol];
    }
  }

  int length() {
    return n;
  }

  private int[] bucketEnds() {
    return Arrays.copyOfRange(bucketStarts, 1, bucketStarts.length);
  }

  /** Returns the ranks of the LMS substrings, in text order. */
  Names nameLmsSubstrings() {
    if (lms.count() <= 1) {
      return new Names(Symbols.of(new int[lms.count()], lms.count()), lms.count());
    }
    Names hashed = HashedNames.name(text, lms);
    if (hashed != null) {
      return hashed;
    }
    Arrays.fill(sa, 0, n, 0);
    int[] ends = bucketEnds();
    for (int position = lms.after(0); position < n; position = lms.after(position)) {
      sa[--ends[text.at(position)]] = position;
    }
    new Inducer(text, sa, true).induce(bucketStarts, ends);
    int sorted = 0;
    for (int i = 0; i < n; i++) {
      int position = sa[i];
      sa[sorted] = position;
      sorted += -position >>> 31;
    }
    return nameSorted();
  }

  /** LMS positions are at least two apart, so the cells {@code m + position / 2} hold the names. */
  private Names nameSorted() {
    int m = lms.count();
    int[] lengths = new int[Math.min(m, Prefetch.BATCH)];
    int name = -1;
    int previous = 0;
    int previousLength = 0;
    for (int from = 0; from < m; from += lengths.length) {
      int count = Math.min(lengths.length, m - from);
      int sum = 0;
      for (int k = 0; k < count; k++) {
        int position = sa[from + k];
        sum += text.at(position) + sa[m + (position >>> 1)];
      }
      Prefetch.keep(sum);
      for (int k = 0; k < count; k++) {
        lengths[k] = lms.after(sa[from + k]) - sa[from + k] + 1;
      }
      for (int k = 0; k < count; k++) {
        int position = sa[from + k];
        int length = lengths[k];
        if (length != previousLength || text.matchForward(position, previous, length) < length) {
          name++;
        }
        sa[m + (position >>> 1)] = name;
        previous = position;
        previousLength = length;
      }
    }
    int[] names = new int[m];
    lms.copyTo(names, 0);
    for (int i = 0; i < m; i++) {
      names[i] = sa[m + (names[i] >>> 1)];
    }
    return new Names(Symbols.of(names, m), name + 1);
  }

  /** Turns the suffix array of the names, in the first cells, into that of this level's text. */
  void induceFromSortedLms() {
    int m = lms.count();
    lms.copyTo(sa, n - m);
    for (int i = 0; i < m; i++) {
      sa[i] = sa[n - m + sa[i]];
    }
    Arrays.fill(sa, m, n, 0);
    int[] ends = bucketEnds();
    int[] symbols = new int[Math.min(m, Prefetch.BATCH)];
    for (int to = m; to > 0; to -= symbols.length) {
      int count = Math.min(symbols.length, to);
      for (int k = 0; k < count; k++) {
        symbols[k] = text.at(sa[to - 1 - k]);
      }
      for (int k = 0; k < count; k++) {
        int position = sa[to - 1 - k];
        sa[to - 1 - k] = 0;
        sa[--ends[symbols[k]]] = position;
      }
    }
    new Inducer(text, sa, false).induce(bucketStarts, ends);
  }
}
