package org.distinctsquares.succinct;

import org.distinctsquares.succinct.internal.Bits;

/**
 * Where the blocks of a {@link SparseLengths} lie. It follows from the first start and end of each
 * block alone, so it gives that form's size before the form is built.
 *
 * <p>A block holds 64 irreducible values as two {@link EliasFanoBlock}s: the starts less the first
 * start, then the ends less the first end. Ends increase strictly, so the k-th is also less k.
 */
final class SparseLayout {
  /** A block's first start, first end and first word share a cache line. */
  private static final int FIELDS = 3;

  /** What a block takes at least: its fields, and two codes of width 0. */
  static final int MIN_BLOCK_BITS = FIELDS * Integer.SIZE + 2 * Long.SIZE * EliasFanoBlock.words(0);

  private final int length;
  private final int count;

  /** The fields of each block, and of one more that bounds the last. */
  private final int[] heads;

  /** The block that holds each multiple of 2^shift. There are about as many as blocks. */
  private final int[] directory;

  private final int shift;

  /** Takes over {@code heads}, which came from {@link #allocate} and {@link #setHead}. */
  SparseLayout(int length, int count, int[] heads) {
    this.length = length;
    this.count = count;
    this.heads = heads;
    int blocks = blocks();
    // The sum may wrap around, but only differences of it are used.
    setHead(heads, blocks, length, length + EliasFanoBlock.CAPACITY);
    for (int block = 0; block < blocks; block++) {
      heads[FIELDS * (block + 1) + 2] = endsAt(block) + EliasFanoBlock.words(endWidth(block));
    }
    shift = Bits.width(length / Math.max(1, blocks));
    directory = new int[(length >>> shift) + 2];
    for (int i = 0, block = 0; i < directory.length; i++) {
      while (block + 1 < blocks && firstStart(block + 1) <= (long) i << shift) {
        block++;
      }
      directory[i] = block;
    }
  }

  /** Lays out the {@code count} irreducible values of {@code dense}. */
  static SparseLayout of(DenseLengths dense, int count) {
    int[] heads = allocate(count);
    dense.forEachIrreducible(
        EliasFanoBlock.CAPACITY,
        (number, start, end) -> setHead(heads, number >>> EliasFanoBlock.SHIFT, start, end));
    return new SparseLayout(dense.length(), count, heads);
  }

  static int blocksFor(int count) {
    return (count + EliasFanoBlock.CAPACITY - 1) >>> EliasFanoBlock.SHIFT;
  }

  static int[] allocate(int count) {
    return new int[FIELDS * (blocksFor(count) + 1)];
  }

  static void setHead(int[] heads, int block, int start, int end) {
    heads[FIELDS * block] = start;
    heads[FIELDS * block + 1] = end;
  }

  /** Returns the number of all values. */
  int length() {
    return length;
  }

  /** Returns the number of irreducible values. */
  int count() {
    return count;
  }

  int blocks() {
    return blocksFor(count);
  }

  int countIn(int block) {
    return Math.min(EliasFanoBlock.CAPACITY, count - (block << EliasFanoBlock.SHIFT));
  }

  int firstStart(int block) {
    return heads[FIELDS * block];
  }

  int firstEnd(int block) {
    return heads[FIELDS * block + 1];
  }

  int startWidth(int block) {
    return EliasFanoBlock.width(firstStart(block + 1) - firstStart(block) - 1);
  }

  int endWidth(int block) {
    return EliasFanoBlock.width(firstEnd(block + 1) - firstEnd(block) - EliasFanoBlock.CAPACITY);
  }

  int startsAt(int block) {
    return heads[FIELDS * block + 2];
  }

  int endsAt(int block) {
    return startsAt(block) + EliasFanoBlock.words(startWidth(block));
  }

  /** Returns the number of words that the codes of all blocks take. */
  int codeWords() {
    return startsAt(blocks());
  }

  /** Returns the last block that starts at or before {@code index}, in O(log(n/r)) steps. */
  int blockHolding(int index) {
    int block = directory[index >>> shift];
    for (int left = directory[(index >>> shift) + 1] - block + 1; left > 1; left -= left >>> 1) {
      int half = left >>> 1;
      block += half & ((firstStart(block + half) - index - 1) >> 31);
    }
    return block;
  }

  /** Returns the size of the whole form. */
  Space space() {
    return Space.of(
        "sparse lengths",
        Space.of("codes", (long) Long.SIZE * (codeWords() + EliasFanoBlock.SPARE_WORDS)),
        Space.of("block heads", heads),
        Space.of("directory", directory));
  }
}
