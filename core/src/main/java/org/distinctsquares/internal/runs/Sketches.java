package org.distinctsquares.internal.runs;

import java.util.function.IntConsumer;
import org.distinctsquares.internal.text.Symbols;

/**
 * Proposes periods at an anchor whose window holds no stretch. A sketch is a hash of the symbols at
 * a position. Those of W consecutive positions go into a table, and every W-th position from P to
 * 2P places on is looked up: each period is the distance of exactly one such pair.
 */
final class Sketches {
  private final Symbols text;
  private final int width;
  private final int length;
  private final int shift;

  /** By hash, one more than the last position entered. Those before the anchor are stale. */
  private final int[] heads;

  /** By offset from the anchor, its sketch and the head that it replaced. */
  private final long[] entered;

  private final int[] chain;

  /** The sketches to look up. */
  private final long[] samples;

  Sketches(Symbols text, Level level) {
    this.text = text;
    width = level.width();
    length = level.sketchLength();
    // A sparse table makes "no candidate" a well-predicted branch.
    heads = new int[Integer.highestOneBit(Math.min(text.length(), Math.max(4096, 64 * width)))];
    shift = Long.numberOfLeadingZeros(heads.length - 1L);
    entered = new long[width];
    chain = new int[width];
    samples = new long[level.least() / width + 1];
  }

  /**
   * Proposes each period from {@code least} to {@code most} at which the window recurs, and a few
   * others. Anchors must increase from call to call.
   *
   * @return the number of entries visited
   */
  long propose(int anchor, int least, int most, IntConsumer candidates) {
    int count = (most - least) / width + 1;
    int firstSample = anchor + least + width - 1;
    text.sketch(anchor, 1, width, length, entered);
    text.sketch(firstSample, width, count, length, samples);
    enter(anchor);
    long visited = 0;
    for (int i = 0; (i = nextOccupied(anchor, i, count)) < count; i++) {
      visited += proposeMatches(anchor, firstSample + i * width, samples[i], most, candidates);
    }
    return visited;
  }

  private void enter(int anchor) {
    for (int offset = 0; offset < width; offset++) {
      int slot = (int) (entered[offset] >>> shift);
      chain[offset] = heads[slot];
      heads[slot] = anchor + offset + 1;
    }
  }

  /** Skips the samples whose slot has nothing of this anchor. */
  private int nextOccupied(int anchor, int sample, int count) {
    while (sample < count && heads[(int) (samples[sample] >>> shift)] <= anchor) {
      sample++;
    }
    return sample;
  }

  private int proposeMatches(
      int anchor, int position, long sketch, int most, IntConsumer candidates) {
    int visited = 0;
    for (int head = heads[(int) (sketch >>> shift)];
        head > anchor;
        head = chain[head - 1 - anchor]) {
      int period = position - (head - 1);
      if (entered[head - 1 - anchor] == sketch && period <= most) {
        candidates.accept(period);
      }
      visited++;
    }
    return visited;
  }
}
