package org.distinctsquares.csa;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.succinct.Sized;
import org.distinctsquares.succinct.Space;
import org.distinctsquares.succinct.internal.WordInput;
import org.distinctsquares.succinct.internal.WordOutput;

/**
 * An FM-index (Ferragina and Manzini 2000) that replaces the text and its suffix array. At the
 * default sampling it takes about 1.6 bits per symbol beside the wavelet tree's 2.25 d, and 8σ
 * bytes.
 *
 * <p>It is built in O(n d log n) time and O(n log σ) bits, with no suffix array of the whole text.
 * σ may be up to 800 million. Ranks run from 0 to n - 1, as in the plain arrays; LF and Ψ give the
 * empty suffix the rank -1.
 */
public final class CompressedSuffixArray implements Sized {
  private final SortedSymbols alphabet;
  private final Bwt bwt;
  private final Samples samples;

  private CompressedSuffixArray(SortedSymbols alphabet, Bwt bwt, Samples samples) {
    this.alphabet = alphabet;
    this.bwt = bwt;
    this.samples = samples;
  }

  /** Indexes {@code text} with the default sampling. */
  public static CompressedSuffixArray of(Text text) {
    return of(text, Sampling.DEFAULT, Progress.NONE);
  }

  /** Indexes {@code text}, and keeps no reference to it. */
  public static CompressedSuffixArray of(Text text, Sampling sampling, Progress progress) {
    Symbols symbols = Symbols.of(text);
    SortedSymbols alphabet = SortedSymbols.of(symbols);
    Bwt bwt = BwtBuilder.build(symbols, alphabet, progress);
    return new CompressedSuffixArray(alphabet, bwt, Samples.of(bwt, sampling, progress));
  }

  static CompressedSuffixArray read(WordInput in) throws IOException {
    int n = in.readInt("text length", 0, Text.MAX_LENGTH);
    SortedSymbols alphabet = SortedSymbols.read(in, n);
    Bwt bwt = Bwt.read(in, n, alphabet.size());
    return new CompressedSuffixArray(alphabet, bwt, Samples.read(in, bwt));
  }

  void write(WordOutput out) throws IOException {
    out.writeLong(length());
    alphabet.write(out);
    bwt.write(out);
    samples.write(out);
  }

  SuffixOrder order() {
    return samples;
  }

  /** Returns n. */
  public int length() {
    return bwt.length();
  }

  /** Returns σ, the number of distinct symbols. */
  public int alphabetSize() {
    return alphabet.size();
  }

  /** Returns the symbol of a rank in {@code [0, σ)}. */
  public int symbol(int rank) {
    return alphabet.symbol(rank);
  }

  /** Returns the sampling rates. */
  public Sampling sampling() {
    return samples.sampling();
  }

  /** Returns the position of the suffix of a rank, in O(sd) time. */
  public int sa(int rank) {
    return samples.position(Objects.checkIndex(rank, length()) + 1);
  }

  /** Returns the rank of the suffix at a position, in O(d) time for each unit of the ISA rate. */
  public int isa(int position) {
    return samples.row(Objects.checkIndex(position, length())) - 1;
  }

  /** Returns the rank of the suffix one longer, in O(d) time: {@code lf(isa(0)) = -1}. */
  public int lf(int rank) {
    return bwt.lf(Objects.checkIndex(rank + 1, length() + 1)) - 1;
  }

  /** Returns the rank of the suffix one shorter, in O(d log n) time: {@code psi(lf(r)) = r}. */
  public int psi(int rank) {
    return bwt.psi(Objects.checkIndex(rank + 1, length() + 1)) - 1;
  }

  /** Counts the suffixes that start with a pattern of m symbols, in O(md) time. */
  public int count(Text pattern) {
    Ranks ranks = search(pattern);
    return ranks.to() - ranks.from();
  }

  /** Returns where {@code pattern} occurs, in increasing order, in O(sd) further time for each. */
  public int[] locate(Text pattern) {
    Ranks ranks = search(pattern);
    int[] positions = IntStream.range(ranks.from(), ranks.to()).toArray();
    samples.toPositions(positions, positions.length);
    IntArrays.radixSort(positions);
    return positions;
  }

  private record Ranks(int from, int to) {}

  private Ranks search(Text pattern) {
    int from = 0;
    int to = length() + 1;
    for (int i = pattern.length() - 1; i >= 0 && from < to; i--) {
      int symbol = alphabet.rank(pattern.symbolAt(i));
      if (symbol < 0) {
        return new Ranks(0, 0);
      }
      from = bwt.prepend(symbol, from);
      to = bwt.prepend(symbol, to);
    }
    return new Ranks(Math.max(1, from) - 1, to - 1);
  }

  /** Returns the symbols in {@code [from, to)}, for one ISA query and O(log σ) time for each. */
  public int[] extract(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    int[] symbols = new int[to - from];
    for (int i = symbols.length - 1, row = samples.row(to); i >= 0; i--) {
      row = bwt.lf(row);
      symbols[i] = alphabet.symbol(bwt.firstSymbol(row));
    }
    return symbols;
  }

  @Override
  public Space space() {
    return Space.of(
        "compressed suffix array",
        Space.of("alphabet", (alphabet.size() + 256L) * Integer.SIZE),
        bwt.space(),
        samples.space());
  }
}
