package org.distinctsquares.internal.pool;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.Text;
import org.distinctsquares.succinct.internal.Checks;

/** A list of blocks at 36 bytes each, in pages, so that it grows without being copied. */
final class Blocks {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
  private static final int FIELDS = 9;
  private static final int TEXT = 0;
  private static final int KEPT = 2;

  private final List<int[]> pages = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  void add(Block block) {
    Checks.inRange("number of blocks of squares", size + 1L, 0, Text.MAX_LENGTH);
    if (size >>> PAGE_BITS == pages.size()) {
      pages.add(new int[FIELDS << PAGE_BITS]);
    }
    int[] page = page(size);
    int at = offset(size++);
    page[at + TEXT] = block.text();
    page[at + 1] = block.start();
    page[at + KEPT] = block.kept();
    page[at + 3] = block.starts();
    page[at + 4] = block.period();
    page[at + 5] = block.step();
    page[at + 6] = block.periods();
    page[at + 7] = (int) (block.tally() >>> Integer.SIZE);
    page[at + 8] = (int) block.tally();
  }

  Block get(int index) {
    int[] page = page(index);
    int at = offset(index);
    return new Block(
        page[at + TEXT],
        page[at + 1],
        page[at + KEPT],
        page[at + 3],
        page[at + 4],
        page[at + 5],
        page[at + 6],
        ((long) page[at + 7] << Integer.SIZE) | page[at + 8]);
  }

  void setText(int index, int text) {
    page(index)[offset(index) + TEXT] = text;
  }

  void setKept(int index, int kept) {
    page(index)[offset(index) + KEPT] = kept;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  private int[] page(int index) {
    return pages.get(index >>> PAGE_BITS);
  }

  private static int offset(int index) {
    return (index & PAGE_MASK) * FIELDS;
  }
}
