package org.distinctsquares.internal.sort;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.distinctsquares.internal.KeyedList;
import org.distinctsquares.internal.Prefetch;
import org.distinctsquares.internal.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * Names LMS substrings by looking each up in a hash table and sorting only the distinct ones. Real
 * texts have few, so one pass in text order replaces two scans of random accesses.
 *
 * <p>It gives up after O(n) work, and then induced sorting does the job.
 */
final class HashedNames {
  private static final int MIN_LENGTH = 64;

  /** Up to this many bytes, a key holds the substring itself and needs no further comparison. */
  private static final int INLINE = 7;

  private final Symbols text;
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList lengths = new IntArrayList();

  /** Pairs of a key, never 0, and the number of its substring. */
  private long[] table = new long[64];

  private long credit;

  private HashedNames(Symbols text) {
    this.text = text;
    credit = 4L * text.length();
  }

  /** Returns the names, or null if there are too many distinct ones. */
  static @Nullable Names name(Symbols text, LmsPositions lms) {
    return text.length() < MIN_LENGTH ? null : new HashedNames(text).name(lms);
  }

  private @Nullable Names name(LmsPositions lms) {
    int last = lms.count() - 1;
    int[] names = new int[last + 1];
    lms.copyTo(names, 0);
    long[] keys = new long[Math.min(last, Prefetch.BATCH)];
    for (int from = 0; from < last; from += keys.length) {
      int count = Math.min(keys.length, last - from);
      for (int k = 0; k < count; k++) {
        keys[k] = key(names[from + k], names[from + k + 1] - names[from + k] + 1);
      }
      int sum = 0;
      for (int k = 0; k < count; k++) {
        sum += (int) table[slot(keys[k])];
      }
      Prefetch.keep(sum);
      for (int k = 0; k < count; k++) {
        names[from + k] = find(keys[k], names[from + k], names[from + k + 1] - names[from + k] + 1);
      }
      if (credit < 0) {
        return null;
      }
    }
    // The last substring ends in the sentinel, so it equals no other.
    starts.add(names[last]);
    lengths.add(text.length() - names[last] + 1);
    names[last] = starts.size() - 1;
    int[] ranks = rankDistinct();
    return new Names(Symbols.copy(names.length, i -> ranks[names[i]]), ranks.length);
  }

  private long key(int start, int length) {
    return length <= INLINE && !text.isWide()
        ? (text.eightBytes(start, 0) << (Long.SIZE - Byte.SIZE * length)) | length
        : ((long) text.hash(start, length) << Integer.SIZE) | (INLINE + 1);
  }

  private int slot(long key) {
    long mixed = (key ^ (key >>> 29)) * 0x9e3779b97f4a7c15L;
    return (int) (mixed >>> Long.numberOfLeadingZeros(table.length - 1L)) & -2;
  }

  private int find(long key, int start, int length) {
    int slot = slot(key);
    for (; table[slot] != 0; slot = (slot + 2) & (table.length - 1)) {
      int number = (int) table[slot + 1];
      if (table[slot] == key) {
        if ((key & 0xff) <= INLINE || matches(number, start, length)) {
          return number;
        }
        credit -= length;
      }
      credit--;
    }
    table[slot] = key;
    table[slot + 1] = starts.size();
    starts.add(start);
    lengths.add(length);
    // This pays for its share of the sort: at most 31 rounds of comparisons.
    credit -= 96 + 4L * length;
    if (starts.size() * 4 > table.length) {
      grow();
    }
    return starts.size() - 1;
  }

  private boolean matches(int number, int start, int length) {
    return lengths.getInt(number) == length
        && text.matchForward(starts.getInt(number), start, length) == length;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        int slot = slot(old[i]);
        while (table[slot] != 0) {
          slot = (slot + 2) & (table.length - 1);
        }
        table[slot] = old[i];
        table[slot + 1] = old[i + 1];
      }
    }
  }

  /** Sorts by the first 64 bits with a radix sort, and only ties by comparison. */
  private int[] rankDistinct() {
    int count = starts.size();
    KeyedList prefixes = new KeyedList(count);
    for (int number = 0; number < count; number++) {
      int perHalf = text.isWide() ? 1 : Integer.BYTES;
      prefixes.add(prefix(number, 0, perHalf), prefix(number, perHalf, perHalf), number);
    }
    prefixes.sort();
    int[] order = new int[count];
    Arrays.setAll(order, prefixes::value);
    int[] spare = order.clone();
    for (int from = 0, to = 1; from < count; from = to++) {
      while (to < count
          && prefixes.major(to) == prefixes.major(from)
          && prefixes.minor(to) == prefixes.minor(from)) {
        to++;
      }
      IntArrays.mergeSort(order, from, to, this::compare, spare);
    }
    for (int rank = 0; rank < count; rank++) {
      spare[order[rank]] = rank;
    }
    return spare;
  }

  private int prefix(int number, int offset, int count) {
    int packed = 0;
    for (int i = offset; i < offset + count; i++) {
      packed =
          (packed << Byte.SIZE)
              | Math.min(Math.max(0, symbol(number, i)), count == 1 ? Integer.MAX_VALUE : 0xff);
    }
    return packed;
  }

  /**
   * Returns a symbol of a substring, padded so that plain comparison is right: the sentinel is
   * least, and a substring that ends is of type S there, hence greater than one that goes on.
   */
  private int symbol(int number, int offset) {
    int position = starts.getInt(number) + offset;
    if (number == starts.size() - 1) {
      return position < text.length() ? text.at(position) : -1;
    }
    return offset < lengths.getInt(number) ? text.at(position) : Integer.MAX_VALUE;
  }

  private int compare(int first, int second) {
    int shorter = Math.min(lengths.getInt(first), lengths.getInt(second));
    int common = text.matchForward(starts.getInt(first), starts.getInt(second), shorter);
    return Integer.compare(symbol(first, common), symbol(second, common));
  }
}
