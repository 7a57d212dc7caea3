package org.distinctsquares.succinct.internal;

import it.unimi.dsi.bits.Fast;
import java.io.IOException;

/**
 * Digits 0 to 3 with rank and select. A block of 256 digits is nine adjacent words: four 16-bit
 * counts, then four pairs of a low and a high bit plane. So a rank costs one cache miss.
 */
final class QuadVector implements Digits {
  private static final int BLOCK_WORDS = 9;

  private final int length;
  private final long[] words;

  /** Four counts before every 65,536 digits. The counts in a block are relative to these. */
  private final int[] totals;

  /** Creates zeros. Call {@link #index} after the last {@link #set}. */
  QuadVector(int length) {
    this.length = length;
    words = new long[((length >>> 8) + 1) * BLOCK_WORDS];
    totals = new int[((length >>> 16) + 1) * 4];
  }

  static QuadVector read(WordInput in, int length) throws IOException {
    int count = 2 * Bits.words(length);
    WordInput part = in.skip(count);
    QuadVector vector = new QuadVector(length);
    for (int done = 0; done < count; done += WordInput.CHUNK_WORDS) {
      vector.setPlanes(done, part.readLongs(Math.min(WordInput.CHUNK_WORDS, count - done)));
    }
    vector.index();
    return vector;
  }

  private void setPlanes(int first, long[] planes) {
    for (int i = 0; i < planes.length; i++) {
      words[first + i + (first + i) / (BLOCK_WORDS - 1) + 1] = planes[i];
    }
  }

  @Override
  public void write(WordOutput out) throws IOException {
    for (int i = 0; i < 2 * Bits.words(length); i++) {
      out.writeLong(words[lowPlane(i / 2 * Long.SIZE) + i % 2]);
    }
  }

  private static int lowPlane(int position) {
    return (position >>> 8) * BLOCK_WORDS + 1 + ((position >>> 5) & 6);
  }

  void set(int position, int digit) {
    int low = lowPlane(position);
    words[low] |= (long) (digit & 1) << position;
    words[low + 1] |= (long) (digit >>> 1) << position;
  }

  void index() {
    for (int group = 0; group < totals.length / 4; group++) {
      indexGroup(group);
    }
  }

  private void indexGroup(int group) {
    int end = Math.min((group + 1) << 8, (length >>> 8) + 1);
    for (int digit = 0; digit < 4; digit++) {
      long count = 0;
      for (int header = (group << 8) * BLOCK_WORDS;
          header < end * BLOCK_WORDS;
          header += BLOCK_WORDS) {
        words[header] |= count << (16 * digit);
        for (int pair = 0; pair < 4; pair++) {
          count += Long.bitCount(matches(header + 1 + 2 * pair, digit));
        }
      }
      if (4 * group + 4 < totals.length) {
        totals[4 * group + 4 + digit] = totals[4 * group + digit] + (int) count;
      }
    }
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int get(int position) {
    int low = lowPlane(position);
    return (int) ((words[low] >>> position & 1) | ((words[low + 1] >>> position & 1) << 1));
  }

  /** A block spans two cache lines, so this reads both its ends. */
  @Override
  public int touch(int position) {
    int header = (position >>> 8) * BLOCK_WORDS;
    return (int) (words[header] + words[header + BLOCK_WORDS - 1]);
  }

  /** Marks where {@code digit} is among the 64 digits from a multiple of 64 on. */
  long matchesAt(int position, int digit) {
    return matches(lowPlane(position), digit);
  }

  private long matches(int low, int digit) {
    return (words[low] ^ ((digit & 1) - 1L)) & (words[low + 1] ^ ((digit >>> 1) - 1L));
  }

  private int beforeBlock(int digit, int block) {
    return totals[(block >>> 8) * 4 + digit]
        + ((int) (words[block * BLOCK_WORDS] >>> (16 * digit)) & 0xffff);
  }

  /** Has no branch, so that the misses of independent calls overlap. */
  @Override
  public int rank(int digit, int end) {
    int first = (end >>> 8) * BLOCK_WORDS + 1;
    int whole = (end >>> 6) & 3;
    return beforeBlock(digit, end >>> 8)
        + (Long.bitCount(matches(first, digit)) & (-whole >> 31))
        + (Long.bitCount(matches(first + 2, digit)) & ((1 - whole) >> 31))
        + (Long.bitCount(matches(first + 4, digit)) & ((2 - whole) >> 31))
        + Long.bitCount(matches(first + 2 * whole, digit) & ((1L << end) - 1));
  }

  @Override
  public int select(int digit, int rank) {
    int block = 0;
    for (int count = (length >>> 8) + 1; count > 1; count -= count >>> 1) {
      block += beforeBlock(digit, block + (count >>> 1)) <= rank ? count >>> 1 : 0;
    }
    int rest = rank - beforeBlock(digit, block);
    for (int position = block << 8; ; position += Long.SIZE) {
      long matches = matchesAt(position, digit);
      if (rest < Long.bitCount(matches)) {
        return position + Fast.select(matches, rest);
      }
      rest -= Long.bitCount(matches);
    }
  }

  @Override
  public long digitBits() {
    return (long) Long.SIZE * (words.length - words.length / BLOCK_WORDS);
  }

  @Override
  public long countBits() {
    return (long) Long.SIZE * (words.length / BLOCK_WORDS) + (long) Integer.SIZE * totals.length;
  }
}
