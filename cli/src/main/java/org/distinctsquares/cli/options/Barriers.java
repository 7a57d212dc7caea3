package org.distinctsquares.cli.options;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.distinctsquares.Text;

/** The stretches of a text, which may be growing, that consist of barrier symbols. */
public final class Barriers {
  private final int[] symbols;

  /** Starts and ends in turn, strictly increasing. */
  private final IntArrayList bounds = new IntArrayList();

  private int scanned;

  Barriers(int[] symbols) {
    this.symbols = symbols.clone();
    Arrays.sort(this.symbols);
  }

  IntStream symbols() {
    return Arrays.stream(symbols);
  }

  /** Takes in the symbols that are new since the last call. */
  public void extend(Text text) {
    for (; symbols.length > 0 && scanned < text.length(); scanned++) {
      boolean inside = bounds.size() % 2 == 1;
      if (inside != (Arrays.binarySearch(symbols, text.symbolAt(scanned)) >= 0)) {
        bounds.add(scanned);
      }
    }
  }

  /** Tells whether {@code [from, to)} is free of barriers. */
  public boolean allow(int from, int to) {
    int found = Arrays.binarySearch(bounds.elements(), 0, bounds.size(), from);
    int next = found >= 0 ? found + 1 : ~found;
    return next % 2 == 0 && (next == bounds.size() || bounds.getInt(next) >= to);
  }
}
