package org.distinctsquares.csa;

import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.internal.Bits;
import org.distinctsquares.succinct.internal.PackedInts;
import org.distinctsquares.succinct.internal.Prefetch;
import org.distinctsquares.succinct.internal.Wavelet;

/**
 * Builds the BWT in O(n log σ) bits by merging lg n blocks, from right to left (after Hon, Lam,
 * Sadakane, Sung and Yiu 2007; blocks are sorted as by Ferragina, Gagie and Manzini 2012).
 *
 * <p>A block's plain arrays take O(n) bits. Each round rebuilds the wavelet tree, so the time is
 * O(n d log n).
 */
final class BwtBuilder {
  private final Symbols text;
  private final SortedSymbols alphabet;

  /** The symbol before each suffix merged so far, by row. The longest one's cell is a hole. */
  private final PackedInts rows;

  /** How often each symbol occurs among them. */
  private final int[] counts;

  private int holeRow;

  /** The suffixes from here on are merged. */
  private int merged;

  private BwtBuilder(Symbols text, SortedSymbols alphabet) {
    this.text = text;
    this.alphabet = alphabet;
    merged = text.length();
    counts = new int[alphabet.size()];
    rows = new PackedInts(merged + 1, Math.max(0, alphabet.size() - 1));
  }

  static Bwt build(Symbols text, SortedSymbols alphabet, Progress progress) {
    BwtBuilder builder = new BwtBuilder(text, alphabet);
    int n = text.length();
    int block = Math.max(1, n / Bits.width(n));
    while (builder.merged > 0) {
      progress.report("merging the BWT", 1 - (double) builder.merged / n);
      builder.mergeFrom(Math.max(0, builder.merged - block));
    }
    return builder.current();
  }

  private Bwt current() {
    IntArray withoutHole =
        IntArray.of(text.length() - merged, i -> rows.get(i < holeRow ? i : i + 1));
    return new Bwt(Wavelet.of(withoutHole, counts), holeRow);
  }

  private int symbolAt(int position) {
    return alphabet.rank(text.at(position));
  }

  private void mergeFrom(int from) {
    int[] smallerRows = countSmallerRows(from);
    int[] order = SuffixArrays.sa(blockText(from, smallerRows));
    rows.set(holeRow, symbolAt(merged - 1));
    int oldRows = text.length() - merged + 1;
    int newRows = smallerRows.length;
    for (int k = order.length - 1; k >= 0; k--) {
      if (k % Prefetch.BATCH == 0) {
        touch(order, Math.max(0, k - Prefetch.BATCH), k, smallerRows, from);
      }
      int offset = order[k];
      if (offset < smallerRows.length) {
        rows.moveUp(smallerRows[offset], oldRows, newRows--);
        oldRows = smallerRows[offset];
        if (offset == 0) {
          holeRow = oldRows + newRows;
        } else {
          rows.set(oldRows + newRows, symbolAt(from + offset - 1));
        }
      }
    }
    while (merged > from) {
      counts[symbolAt(--merged)]++;
    }
  }

  private void touch(int[] order, int first, int end, int[] smallerRows, int from) {
    int sum = 0;
    for (int k = first; k < end; k++) {
      int offset = Math.min(order[k], smallerRows.length - 1);
      sum += smallerRows[offset] + text.at(from + offset);
    }
    Prefetch.keep(sum);
  }

  /** A backward search gives each new suffix the number of old rows below it. */
  private int[] countSmallerRows(int from) {
    Bwt old = current();
    int[] smallerRows = new int[merged - from];
    for (int offset = smallerRows.length - 1, row = holeRow; offset >= 0; offset--) {
      row = old.prepend(symbolAt(from + offset), row);
      smallerRows[offset] = row;
    }
    return smallerRows;
  }

  /**
   * Returns a text whose suffixes order as the block's do. Each symbol also says whether its suffix
   * is above or below the longest old suffix, and a last symbol in between stands for that one.
   */
  private Text blockText(int from, int[] smallerRows) {
    int[] codes = new int[smallerRows.length + 1];
    for (int offset = 0; offset < smallerRows.length; offset++) {
      codes[offset] = code(symbolAt(from + offset), smallerRows[offset] > holeRow ? 2 : 0);
    }
    codes[smallerRows.length] = code(merged < text.length() ? symbolAt(merged) : -1, 1);
    return Text.of(codes);
  }

  private static int code(int symbol, int side) {
    return Integer.MIN_VALUE + 3 * (symbol + 1) + side;
  }
}
