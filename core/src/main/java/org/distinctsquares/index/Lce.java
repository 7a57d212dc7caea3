package org.distinctsquares.index;

import org.distinctsquares.Text;
import org.distinctsquares.internal.lce.MirroredLce;

/** Longest common extensions in one text. Both arguments of a query are in {@code [0, n]}. */
public interface Lce {
  /** Returns the length of the common prefix of the suffixes at {@code i} and {@code j}. */
  int forward(int i, int j);

  /** Returns the length of the common suffix of {@code [0, i)} and {@code [0, j)}. */
  int backward(int i, int j);

  /**
   * Builds the paper's structure: ISA, LCP and an RMQ, for the text and for its reverse. It takes
   * O(n) time and about 20 bytes per symbol, and a query takes constant time.
   */
  static Lce of(Text text) {
    return MirroredLce.of(text, SuffixArrayLcp::new);
  }

  /** Returns a structure of no size, whose queries take time linear in their answers. */
  static Lce scanning(Text text) {
    return MirroredLce.scanning(text);
  }
}
