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
 * @param structures for everyday texts, trees, queries, and the tables of LPF algorithms and
 *     engines
 * @param smallHeapText for LPF under a small heap
 * @param slowTexts how many texts the slow parts take
 * @param repeats how often a short cell is timed, and how many forks answer queries
 * @param roundMillis the length of one round of queries
 */
public record Scale(
    int longestText,
    List<Integer> prefixes,
    List<Integer> hardSizes,
    List<Integer> hardTreeSizes,
    int structures,
    int smallHeapText,
    int slowTexts,
    int repeats,
    int roundMillis) {
  public static final int MIB = 1 << 20;

  public static final Scale FULL =
      new Scale(
          Text.MAX_LENGTH,
          List.of(MIB, 10 * MIB, 50 * MIB, 100 * MIB, 200 * MIB),
          List.of(1_000_000, 5_000_000, 30_000_000, 200_000_000),
          List.of(1_000_000, 5_000_000),
          50 * MIB,
          32 * MIB,
          3,
          3,
          40);

  public static final Scale QUICK =
      new Scale(
          MIB,
          List.of(MIB / 4, MIB),
          List.of(20_000, 200_000),
          List.of(20_000),
          MIB / 4,
          MIB / 8,
          1,
          1,
          3);
}
