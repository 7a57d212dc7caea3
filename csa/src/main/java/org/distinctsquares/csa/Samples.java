package org.distinctsquares.csa;

import java.io.IOException;
import org.distinctsquares.Progress;
import org.distinctsquares.succinct.Space;
import org.distinctsquares.succinct.internal.Checks;
import org.distinctsquares.succinct.internal.PackedInts;
import org.distinctsquares.succinct.internal.WordInput;
import org.distinctsquares.succinct.internal.WordOutput;

/**
 * SA and ISA from samples at regular text positions, and LF steps in between. Sampling SA by
 * position bounds a query at s - 1 steps, and makes the average half of that.
 */
final class Samples implements SuffixOrder {
  private static final int LANES = 1024;

  private final Bwt bwt;
  private final Sampling sampling;
  private final int n;
  private final SampledRows sampledRows;

  /** For each sampled row in order, its position divided by the rate. */
  private final PackedInts saSamples;

  /** The row of each sampled position. */
  private final PackedInts isaSamples;

  private Samples(Bwt bwt, Sampling sampling, PackedInts saRows, PackedInts isaSamples) {
    this.bwt = bwt;
    this.sampling = sampling;
    this.isaSamples = isaSamples;
    n = bwt.length();
    sampledRows = SampledRows.of(saRows, n);
    saSamples = new PackedInts(saRows.length(), saRows.length());
    for (int i = 0; i < saRows.length(); i++) {
      saSamples.set(sampledRows.indexOf(saRows.get(i)), i);
    }
  }

  private static int count(int n, int rate) {
    return (n + rate - 1) / rate;
  }

  /** Samples in one walk through the text. */
  static Samples of(Bwt bwt, Sampling sampling, Progress progress) {
    int n = bwt.length();
    PackedInts saRows = new PackedInts(count(n, sampling.saRate()), n);
    PackedInts isaRows = new PackedInts(count(n, sampling.isaRate()), n);
    for (int position = n - 1, row = 0; position >= 0; position--) {
      row = bwt.lf(row);
      if (position % sampling.saRate() == 0) {
        saRows.set(position / sampling.saRate(), row);
      }
      if (position % sampling.isaRate() == 0) {
        isaRows.set(position / sampling.isaRate(), row);
      }
      if (position % (1 << 20) == 0) {
        progress.report("sampling", 1 - (double) position / n);
      }
    }
    return new Samples(bwt, sampling, saRows, isaRows);
  }

  static Samples read(WordInput in, Bwt bwt) throws IOException {
    int n = bwt.length();
    Sampling sampling =
        new Sampling(
            in.readInt("SA rate", 1, Sampling.MAX_RATE),
            in.readInt("ISA rate", 1, Sampling.MAX_RATE));
    PackedInts saRows = PackedInts.read(in, count(n, sampling.saRate()), n);
    PackedInts isaRows = PackedInts.read(in, count(n, sampling.isaRate()), n);
    if (n > 0) {
      Checks.inRange("row of position 0", saRows.get(0), bwt.wholeTextRow(), bwt.wholeTextRow());
    }
    return new Samples(bwt, sampling, saRows, isaRows);
  }

  void write(WordOutput out) throws IOException {
    out.writeLong(sampling.saRate());
    out.writeLong(sampling.isaRate());
    PackedInts saRows = new PackedInts(saSamples.length(), n);
    for (int row = 0; row <= n; row++) {
      int index = sampledRows.indexOf(row);
      if (index >= 0) {
        saRows.set(saSamples.get(index), row);
      }
    }
    saRows.write(out);
    isaSamples.write(out);
  }

  Sampling sampling() {
    return sampling;
  }

  @Override
  public int length() {
    return n;
  }

  /** Only a file that was altered, checksum included, can get here. */
  static IllegalStateException inconsistent() {
    return new IllegalStateException("the index is damaged: its samples do not fit its BWT");
  }

  int position(int row) {
    for (int steps = 0; steps < sampling.saRate(); steps++, row = bwt.lf(row)) {
      int index = sampledRows.indexOf(row);
      if (index >= 0) {
        return position(index, steps);
      }
    }
    throw inconsistent();
  }

  private int position(int sample, int steps) {
    int position = saSamples.get(sample) * sampling.saRate() + steps;
    if (position >= n) {
      throw inconsistent();
    }
    return position;
  }

  /** Returns the row of the suffix at a position up to n. */
  int row(int position) {
    int sample = count(position, sampling.isaRate());
    int row = sample < isaSamples.length() ? isaSamples.get(sample) : 0;
    for (int at = Math.min(n, sample * sampling.isaRate()); at > position; at--) {
      row = bwt.lf(row);
    }
    if (row == 0 && position < n) {
      throw inconsistent();
    }
    return row;
  }

  @Override
  public void toPositions(int[] ranks, int count) {
    int[] rows = new int[Math.min(count, LANES)];
    int[] owners = new int[rows.length];
    int[] scratch = new int[rows.length];
    for (int from = 0; from < count; from += LANES) {
      int active = Math.min(LANES, count - from);
      for (int i = 0; i < active; i++) {
        owners[i] = from + i;
        rows[i] = ranks[from + i] + 1;
      }
      for (int steps = 0; active > 0; steps++) {
        if (steps == sampling.saRate()) {
          throw inconsistent();
        }
        sampledRows.indicesOf(rows, active, scratch);
        active = retire(rows, owners, active, scratch, ranks, steps);
        bwt.lf(rows, active, scratch);
      }
    }
  }

  /** Moves the lanes that go on to the front. With no branch, the others' misses overlap. */
  private int retire(
      int[] rows, int[] owners, int count, int[] samples, int[] positions, int steps) {
    int[] doneOwners = new int[count];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int sample = samples[i];
      doneOwners[i - kept] = owners[i];
      samples[i - kept] = sample;
      owners[kept] = owners[i];
      rows[kept] = rows[i];
      kept += sample >>> 31;
    }
    for (int k = 0; k < count - kept; k++) {
      positions[doneOwners[k]] = position(samples[k], steps);
    }
    return kept;
  }

  /** Walks left from each sample in the range and from the range's end, all in step. */
  @Override
  public void ranksOf(int from, int count, int[] ranks) {
    int rate = sampling.isaRate();
    int firstSample = count(from, rate);
    int active = count(from + count - 1, rate) - firstSample + 1;
    int[] rows = new int[active];
    int[] positions = new int[active];
    int[] scratch = new int[active];
    for (int i = 0; i < active; i++) {
      positions[i] = Math.min(from + count - 1, (firstSample + i) * rate);
      rows[i] = row(positions[i]);
    }
    while (active > 0) {
      int kept = 0;
      for (int i = 0; i < active; i++) {
        ranks[positions[i] - from] = rows[i] - 1;
        if (positions[i] > from && (positions[i] - 1) % rate != 0) {
          positions[kept] = positions[i] - 1;
          rows[kept++] = rows[i];
        }
      }
      active = kept;
      bwt.lf(rows, active, scratch);
    }
  }

  Space space() {
    return Space.of(
        "samples",
        sampledRows.space(),
        saSamples.space().named("SA samples"),
        isaSamples.space().named("ISA samples"));
  }
}
