package org.distinctsquares.internal.runs;

import java.util.Arrays;
import org.distinctsquares.RunSink;
import org.distinctsquares.internal.Symbols;
import org.distinctsquares.succinct.internal.Bits;

/**
 * Finds the runs with periods below 64, word-parallel, in O(n) time. A run of period p is a maximal
 * stretch of at least p positions that match the position p places later.
 */
final class ShortPeriods {
  /** The least period that is not short. */
  static final int LIMIT = Long.SIZE;

  private static final int BLOCK_WORDS = 1021;

  /** The number of starts that one call covers. */
  static final int BLOCK = BLOCK_WORDS * Long.SIZE;

  /** One word before the block shows where stretches begin, and two after it how long they are. */
  private static final int MARGIN_WORDS = 3;

  private final Symbols text;
  private final RunSink sink;
  private final BitPlanes planes;
  private final long[] mismatches;
  private final int[] candidateWords;

  /** For each start in the block, the end of the last run found there. */
  private final int[] ends;

  ShortPeriods(Symbols text, RunSink sink) {
    this.text = text;
    this.sink = sink;
    int words = Math.min(BLOCK_WORDS, Bits.words(text.length()));
    planes = new BitPlanes(text, words + MARGIN_WORDS);
    mismatches = new long[words + MARGIN_WORDS];
    candidateWords = new int[words + 1];
    ends = new int[words * Long.SIZE];
  }

  /** Reports the runs that start in the given block. */
  void scan(int block, int maxPeriod) {
    int base = block * BLOCK;
    int words = Math.min(BLOCK_WORDS, Bits.words(text.length() - base));
    planes.load(base - Long.SIZE, words + MARGIN_WORDS);
    Arrays.fill(ends, 0);
    for (int p = 1; p <= Math.min(maxPeriod, LIMIT - 1); p++) {
      planes.mismatches(p, mismatches);
      if (base == 0) {
        mismatches[0] = -1;
      }
      int count = findCandidateWords(p, words);
      for (int k = 0; k < count; k++) {
        int word = candidateWords[k];
        for (long starts = stretchStarts(word, p); starts != 0; starts &= starts - 1) {
          report(base, (word - 1) * Long.SIZE + Long.numberOfTrailingZeros(starts), p);
        }
      }
    }
  }

  /** A stretch of 2w - 1 matches covers an aligned field of w, in its own word or the next. */
  private int findCandidateWords(int p, int words) {
    int width = Integer.highestOneBit((p + 1) / 2);
    long lows = Long.divideUnsigned(-1L, (1L << width) - 1);
    long highs = lows << (width - 1);
    int count = 0;
    long here = (mismatches[1] - lows) & ~mismatches[1] & highs;
    for (int word = 1; word <= words; word++) {
      long next = (mismatches[word + 1] - lows) & ~mismatches[word + 1] & highs;
      if ((here | next) != 0) {
        candidateWords[count++] = word;
      }
      here = next;
    }
    return count;
  }

  /** Marks the positions of a word that follow a mismatch and begin p matches. */
  private long stretchStarts(int word, int p) {
    long low = mismatches[word];
    long high = mismatches[word + 1];
    for (int covered = 1; covered < p; ) {
      int shift = Math.min(covered, p - covered);
      low |= (low >>> shift) | (high << -shift);
      high |= high >>> shift;
      covered += shift;
    }
    return ~low & ((mismatches[word] << 1) | (mismatches[word - 1] >>> 63));
  }

  private void report(int base, int offset, int p) {
    int start = base + offset;
    int squareEnd = start + 2 * p;
    // Where a shorter period from the same start covers the square, p is a multiple of it.
    if (squareEnd <= text.length() && ends[offset] < squareEnd) {
      int end = squareEnd + text.matchForward(start + p, squareEnd, Integer.MAX_VALUE);
      ends[offset] = end;
      sink.accept(start, end, p);
    }
  }
}
