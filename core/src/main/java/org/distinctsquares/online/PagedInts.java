package org.distinctsquares.online;

import java.util.Arrays;

/** An array of zeros that grows at its end, in pages, so that growing never copies much. */
final class PagedInts {
  private static final int PAGE_SHIFT = 21;
  private static final int PAGE = 1 << PAGE_SHIFT;

  private int[][] pages = {new int[64]};
  private long capacity = pages[0].length;

  /** Makes the indices below {@code size} valid. */
  void reserve(long size) {
    while (capacity < size) {
      if (capacity < PAGE) {
        capacity *= 2;
        pages[0] = Arrays.copyOf(pages[0], (int) capacity);
      } else {
        capacity += PAGE;
        pages = Arrays.copyOf(pages, pages.length + 1);
        pages[pages.length - 1] = new int[PAGE];
      }
    }
  }

  int get(long index) {
    return pages[(int) (index >>> PAGE_SHIFT)][(int) index & (PAGE - 1)];
  }

  void set(long index, int value) {
    pages[(int) (index >>> PAGE_SHIFT)][(int) index & (PAGE - 1)] = value;
  }
}
