package org.distinctsquares.internal;

/** The step of the Φ method that turns predecessors into PLCP values. */
public final class PrefixMatches {
  private PrefixMatches() {}

  /**
   * Replaces the predecessors of {@code count} consecutive suffixes by their matches with them. The
   * smallest suffix has predecessor n.
   *
   * @param text the text
   * @param position where the first suffix starts
   * @param phi holds the predecessors from {@code offset} on
   * @param known a lower bound on the first match: what the call before returned, or 0
   * @return the lower bound for the next suffix
   */
  public static int replace(
      Symbols text, int position, int[] phi, int offset, int count, int known) {
    int n = text.length();
    int sum = 0;
    for (int k = 0; k < count; k++) {
      sum += text.at(Math.min(phi[offset + k] + 12, n - 1));
    }
    Prefetch.keep(sum);
    for (int k = 0; k < count; k++) {
      int match = known + text.matchForward(position + k + known, phi[offset + k] + known, n);
      phi[offset + k] = match;
      known = match - (-match >>> 31);
    }
    return known;
  }
}
