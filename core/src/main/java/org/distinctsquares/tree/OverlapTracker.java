package org.distinctsquares.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Follows the greedy choice of non-overlapping occurrences while a pattern grows to length m.
 *
 * <p>Occurrences at most m / 2 apart are exactly one period apart, and form a chunk (Brodal,
 * Lyngsø, Östlin and Pedersen 2002). Only a chunk's first occurrence can overlap an earlier chunk,
 * so any stretch of chunks is summed up by two cases: whether that first one is blocked or not. A
 * segment tree holds these summaries, each with the length at which it expires.
 *
 * <p>A summary expires O(1) times for each occurrence, and the chunks are formed anew only when the
 * pattern gains a new period of at most half its length, which happens O(log n) times.
 */
final class OverlapTracker {
  private static final int CHUNKS_PER_LEAF = 8;
  private static final int EMPTY = -1;

  // The fields of a summary. The last two come in pairs: free, then blocked.
  private static final int FIRST = 0;
  private static final int LAST = 1;
  private static final int EXPIRY = 2;
  private static final int LAST_TAKEN = 3;
  private static final int LOSS = 4;
  private static final int FIELDS = 6;

  private final int[] positions;

  /** By occurrence: the greatest length at which it counts. */
  private final int[] limits;

  private final int[] chunkFirsts;
  private final int[] chunkLasts;
  private final IntArrayList expired = new IntArrayList();
  private int[] summaries = {};
  private int count;
  private int chunks;
  private int firstLeaf;
  private int period;
  private int length;
  private boolean chunksAreStale;

  OverlapTracker(int capacity) {
    positions = new int[capacity];
    limits = new int[capacity];
    chunkFirsts = new int[capacity];
    chunkLasts = new int[capacity];
  }

  void clear() {
    count = 0;
    chunksAreStale = true;
  }

  /** Adds an occurrence, to the right of the others. */
  void add(int position, int limit) {
    positions[count] = position;
    limits[count++] = limit;
  }

  /** Returns the number of occurrences skipped at length m, which must grow from call to call. */
  int lossAt(int m) {
    length = m;
    if (!chunksAreStale) {
      refreshExpired();
    }
    if (chunksAreStale) {
      formChunks();
    }
    return summaries[FIELDS + LOSS];
  }

  private void refreshExpired() {
    expired.clear();
    noteIfExpired(1);
    for (int i = 0; i < expired.size() && expired.getInt(i) < firstLeaf; i++) {
      noteIfExpired(2 * expired.getInt(i));
      noteIfExpired(2 * expired.getInt(i) + 1);
    }
    while (!expired.isEmpty()) {
      summarize(expired.popInt());
    }
  }

  private void noteIfExpired(int node) {
    if (summaries[node * FIELDS + EXPIRY] <= length) {
      expired.add(node);
    }
  }

  private void formChunks() {
    int kept = 0;
    chunks = 0;
    for (int i = 0; i < count; i++) {
      if (limits[i] < length) {
        continue;
      }
      if (kept > 0 && positions[i] - positions[kept - 1] <= length / 2) {
        period = positions[i] - positions[kept - 1];
      } else {
        chunkFirsts[chunks++] = kept;
      }
      chunkLasts[chunks - 1] = kept;
      positions[kept] = positions[i];
      limits[kept++] = limits[i];
    }
    count = kept;
    firstLeaf = Integer.highestOneBit(2 * (chunks / CHUNKS_PER_LEAF) + 1);
    firstLeaf *= firstLeaf * CHUNKS_PER_LEAF < chunks ? 2 : 1;
    if (summaries.length < 2 * firstLeaf * FIELDS) {
      summaries = new int[2 * firstLeaf * FIELDS];
    }
    chunksAreStale = false;
    for (int node = 2 * firstLeaf - 1; node >= 1; node--) {
      summarize(node);
    }
  }

  private void summarize(int node) {
    int at = node * FIELDS;
    summaries[at + FIRST] = EMPTY;
    summaries[at + EXPIRY] = Integer.MAX_VALUE;
    summaries[at + LOSS] = 0;
    if (node < firstLeaf) {
      appendSummary(at, 2 * at);
      appendSummary(at, 2 * at + FIELDS);
      return;
    }
    int first = (node - firstLeaf) * CHUNKS_PER_LEAF;
    for (int chunk = first; chunk < Math.min(chunks, first + CHUNKS_PER_LEAF); chunk++) {
      if (summarizeChunk(chunk)) {
        appendSummary(at, 0);
      }
    }
  }

  /** Trims a chunk and, if anything is left, writes its summary to the unused node 0. */
  private boolean summarizeChunk(int chunk) {
    int first = chunkFirsts[chunk];
    int last = chunkLasts[chunk];
    while (first <= last && limits[last] < length) {
      last--;
    }
    while (first <= last && limits[first] < length) {
      first++;
    }
    chunkFirsts[chunk] = first;
    chunkLasts[chunk] = last;
    if (first > last) {
      return false;
    }
    summaries[FIRST] = positions[first];
    summaries[LAST] = positions[last];
    summaries[EXPIRY] = Math.min(limits[first], limits[last]) + 1;
    int others = last - first;
    if (others == 0) {
      summaries[LOSS] = 0;
      summaries[LOSS + 1] = 1;
      summaries[LAST_TAKEN] = 1;
      return true;
    }
    // The greedy choice takes every stride-th occurrence, from the first or the second.
    int stride = (length + period - 1) / period;
    summaries[EXPIRY] = Math.min(summaries[EXPIRY], stride * period + 1);
    summaries[LOSS] = others - others / stride;
    summaries[LOSS + 1] = others - (others - 1) / stride;
    summaries[LAST_TAKEN] = (others % stride == 0 ? 1 : 0) | ((others - 1) % stride == 0 ? 2 : 0);
    return true;
  }

  private void appendSummary(int at, int next) {
    int[] s = summaries;
    if (s[next + FIRST] == EMPTY) {
      return;
    }
    if (s[at + FIRST] == EMPTY) {
      System.arraycopy(s, next, s, at, FIELDS);
      return;
    }
    int gap = s[next + FIRST] - s[at + LAST];
    chunksAreStale |= gap <= length / 2;
    int blocks = gap < length ? s[at + LAST_TAKEN] : 0;
    int afterFree = blocks & 1;
    int afterBlocked = blocks >>> 1;
    s[at + LOSS] += s[next + LOSS + afterFree];
    s[at + LOSS + 1] += s[next + LOSS + afterBlocked];
    s[at + LAST_TAKEN] =
        ((s[next + LAST_TAKEN] >>> afterFree) & 1)
            | (((s[next + LAST_TAKEN] >>> afterBlocked) & 1) << 1);
    s[at + LAST] = s[next + LAST];
    s[at + EXPIRY] =
        Math.min(Math.min(s[at + EXPIRY], s[next + EXPIRY]), gap < length ? 2 * gap : gap + 1);
  }
}
