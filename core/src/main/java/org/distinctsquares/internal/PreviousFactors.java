package org.distinctsquares.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.internal.sort.SuffixSorter;
import org.distinctsquares.succinct.IntArray;
import org.jspecify.annotations.Nullable;

/**
 * LPF and the LZ sources from the suffix array alone, in two integer arrays (Crochemore and Ilie
 * 2008; the two-array layout is that of Kärkkäinen, Kempa and Puglisi 2013).
 *
 * <p>A longest previous factor of suffix t starts at one of its two lexicographic neighbours among
 * the earlier suffixes. The match with either shrinks by at most one from t to t + 1.
 */
public final class PreviousFactors {
  private static final String PHASE = "previous factors";

  private final Symbols text;
  private final int n;
  private final @Nullable IntArrayList sources;
  private final int[] below;
  private final int[] above;
  private int matchBelow;
  private int matchAbove;
  private int nextFactor;

  private PreviousFactors(Symbols text, @Nullable IntArrayList sources) {
    this.text = text;
    this.sources = sources;
    n = text.length();
    below = new int[Math.min(n, Prefetch.BATCH)];
    above = new int[below.length];
  }

  /** Returns the LPF array. */
  public static int[] lpf(Text text, Progress progress) {
    Symbols symbols = Symbols.of(text);
    return replace(symbols, SuffixSorter.sort(symbols, progress), null, progress);
  }

  /** Overwrites {@code sa} with LPF. {@code sources} gets each LZ factor's source, or -1. */
  public static int[] replace(
      Symbols text, int[] sa, @Nullable IntArrayList sources, Progress progress) {
    progress.report(PHASE, 0);
    int[] links = lowerNeighbours(sa);
    PreviousFactors factors = new PreviousFactors(text, sources);
    for (int from = 0; from < sa.length; from += Prefetch.BATCH) {
      int count = Math.min(Prefetch.BATCH, sa.length - from);
      factors.findNeighbours(links, from, count);
      factors.match(sa, from, count);
      if (from % (1 << 20) == 0) {
        progress.report(PHASE, 0.3 + 0.7 * from / sa.length);
      }
    }
    return sa;
  }

  /** Returns the starts of the LZ factors, and then n. */
  public static int[] factorStarts(IntArray lpf) {
    IntArrayList starts = new IntArrayList();
    for (int start = 0; start < lpf.length(); start += Math.max(1, lpf.get(start))) {
      starts.add(start);
    }
    starts.add(lpf.length());
    return starts.toIntArray();
  }

  /** Finds each suffix's lower neighbour, or n. The part of sa already read is the stack. */
  private static int[] lowerNeighbours(int[] sa) {
    int n = sa.length;
    int[] links = new int[n + 1];
    int[] positions = new int[Math.min(n, Prefetch.BATCH)];
    int[] neighbours = new int[positions.length];
    int height = 0;
    for (int from = 0; from < n; from += positions.length) {
      int count = Math.min(positions.length, n - from);
      System.arraycopy(sa, from, positions, 0, count);
      for (int k = 0; k < count; k++) {
        int position = positions[k];
        while (height > 0 && sa[height - 1] > position) {
          height--;
        }
        neighbours[k] = height == 0 ? n : sa[height - 1];
        sa[height++] = position;
      }
      for (int k = 0; k < count; k++) {
        links[positions[k]] = neighbours[k];
      }
    }
    links[n] = n;
    return links;
  }

  /** Inserts each suffix into a sorted circular list of the earlier ones, in the same array. */
  private void findNeighbours(int[] links, int from, int count) {
    System.arraycopy(links, from, below, 0, count);
    int sum = 0;
    for (int k = 0; k < count; k++) {
      sum += links[below[k]];
    }
    for (int k = 0; k < count; k++) {
      above[k] = links[below[k]];
      links[from + k] = above[k];
      links[below[k]] = from + k;
    }
    for (int k = 0; k < count; k++) {
      sum += text.at(Math.min(below[k] + 12, n - 1)) + text.at(Math.min(above[k] + 12, n - 1));
    }
    Prefetch.keep(sum);
  }

  private void match(int[] lpf, int from, int count) {
    for (int k = 0; k < count; k++) {
      int position = from + k;
      matchBelow = extend(position, below[k], matchBelow);
      matchAbove = extend(position, above[k], matchAbove);
      lpf[position] = Math.max(matchBelow, matchAbove);
      if (sources != null && position == nextFactor) {
        sources.add(lpf[position] == 0 ? -1 : matchBelow >= matchAbove ? below[k] : above[k]);
        nextFactor += Math.max(1, lpf[position]);
      }
    }
  }

  private int extend(int position, int neighbour, int previousMatch) {
    int known = previousMatch - (-previousMatch >>> 31);
    return known + text.matchForward(position + known, neighbour + known, n);
  }
}
