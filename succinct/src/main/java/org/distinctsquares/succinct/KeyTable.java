package org.distinctsquares.succinct;

import java.util.Arrays;
import org.distinctsquares.succinct.internal.Bits;

/**
 * A sparse table: the least of any range of keys, from two overlapping spans. A cell is an offset
 * of 16 bits, so spans stop at 2^16 keys. A longer range takes more spans, and at most 8 for the
 * 2^19 keys of the longest {@link ExcessIndex}.
 */
final class KeyTable {
  private final long[] keys;

  /** {@code offsets[k - 1][i]} leads from i to the least of the 2^k keys from i on. */
  private final char[][] offsets;

  /** Takes over at least one key. */
  KeyTable(long[] keys) {
    this.keys = keys;
    offsets = new char[Math.min(Character.SIZE, Bits.width(keys.length) - 1)][];
    for (int level = 1; level <= offsets.length; level++) {
      int half = 1 << (level - 1);
      char[] cells = new char[keys.length - 2 * half + 1];
      for (int i = 0; i < cells.length; i++) {
        int left = leastIn(level - 1, i);
        int right = leastIn(level - 1, i + half);
        cells[i] = (char) ((keys[right] < keys[left] ? right : left) - i);
      }
      offsets[level - 1] = cells;
    }
  }

  private int leastIn(int level, int from) {
    return level == 0 ? from : from + offsets[level - 1][from];
  }

  long key(int index) {
    return keys[index];
  }

  /** Returns the least key in {@code [from, to)}, which must not be empty. */
  long minimum(int from, int to) {
    int level = Math.min(offsets.length, Bits.width(to - from) - 1);
    int lastSpan = to - (1 << level);
    long best = Math.min(keys[leastIn(level, from)], keys[leastIn(level, lastSpan)]);
    for (int span = from + (1 << level); span < lastSpan; span += 1 << level) {
      best = Math.min(best, keys[leastIn(level, span)]);
    }
    return best;
  }

  /** Returns the first index from {@code from} on whose key is at most {@code limit}. One is. */
  int nextAtMost(int from, long limit) {
    int index = from;
    for (int level = offsets.length; level >= 0; level--) {
      while (index + (1 << level) <= keys.length && keys[leastIn(level, index)] > limit) {
        index += 1 << level;
        if (level < Character.SIZE) {
          break;
        }
      }
    }
    return index;
  }

  /** Returns the last index before {@code to} whose key is at most {@code limit}. One is. */
  int previousAtMost(int to, long limit) {
    int end = to;
    for (int level = offsets.length; level >= 0; level--) {
      while (end >= 1 << level && keys[leastIn(level, end - (1 << level))] > limit) {
        end -= 1 << level;
        if (level < Character.SIZE) {
          break;
        }
      }
    }
    return end - 1;
  }

  Space space() {
    long cells = Arrays.stream(offsets).mapToLong(level -> level.length).sum();
    return Space.of("sparse table", (long) Long.SIZE * keys.length + cells * Character.SIZE);
  }
}
