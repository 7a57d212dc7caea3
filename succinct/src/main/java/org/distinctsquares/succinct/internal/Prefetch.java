package org.distinctsquares.succinct.internal;

/**
 * Java has no prefetch instruction. A tight loop that adds up the cells needed next does the same
 * job, since its cache misses overlap; the sum goes here so that the loop is not optimized away.
 */
public final class Prefetch {
  /** How many accesses to request ahead: enough to overlap, few enough to stay in cache. */
  public static final int BATCH = 512;

  private static final int[] SINK = new int[1];

  private Prefetch() {}

  /** Consumes the sum of the cells read. */
  public static void keep(int sum) {
    if (sum == 0x5bd1e995) {
      SINK[0]++;
    }
  }
}
