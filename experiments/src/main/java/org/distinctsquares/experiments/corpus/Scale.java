package org.distinctsquares.experiments.corpus;

import java.util.List;
import org.distinctsquares.Text;

/**
 * The sizes, in bytes, at which the experiments run.
 *
 * @param longestText where every text is cut
 * @param prefixes the columns of the table of times
 * @param hardSizes for the engines on the hard families
 * @param hardTreeSizes for trees and streaming on them
 * @param structures for trees, and for queries
 * @param slowBuilds for the LPF table, the engines' trade-off and LCE
 * @param smallHeapText for LPF under a small heap
 * @param slowTexts how many texts the slow parts take
 * @param repeats how often a headline cell is timed
 * @param roundMillis the length of one round of queries
 */
public record Scale(
    int longestText,
    List<Integer> prefixes,
    List<Integer> hardSizes,
    List<Integer> hardTreeSizes,
    int structures,
    int slowBuilds,
    int smallHeapText,
    int slowTexts,
    int repeats,
    int roundMillis) {
  public static final int MIB = 1 << 20;

  public static final Scale FULL =
      new Scale(
          Text.MAX_LENGTH,
          List.of(MIB, 10 * MIB, 50 * MIB, 100 * MIB, 200 * MIB),
          List.of(1_000_000, 4_000_000, 40_000_000),
          List.of(1_000_000, 10_000_000),
          50 * MIB,
          5 * MIB,
          32 * MIB,
          2,
          3,
          600);

  public static final Scale QUICK =
      new Scale(
          MIB,
          List.of(MIB / 4, MIB),
          List.of(20_000, 200_000),
          List.of(20_000),
          MIB / 4,
          MIB / 8,
          MIB / 8,
          1,
          1,
          40);
}
