package org.distinctsquares.succinct.internal;

import java.io.IOException;
import java.util.Arrays;
import org.distinctsquares.succinct.WaveletTree;

/** What a compressed suffix array needs of a wavelet tree beyond its public queries. */
public interface Wavelet extends WaveletTree {
  /** The largest alphabet that gets a Huffman shape. */
  int SMALL_ALPHABET = 256;

  /** Returns the symbol at {@code position} in the high half, and its rank there in the low. */
  long symbolAndRank(int position);

  /**
   * Does the same for the first {@code count} positions, which are replaced by the ranks. Their
   * cache misses overlap.
   */
  void symbolsAndRanks(int[] positions, int[] symbols, int count);

  /** Writes the structure, without its length and alphabet size. */
  void write(WordOutput out) throws IOException;

  /** Takes the symbols in order, a batch at a time. */
  interface Builder {
    /** Appends the first {@code count} symbols, and may overwrite them. */
    void add(int[] symbols, int count);

    /** Returns the tree, once all symbols have come. */
    Wavelet build();
  }

  /** Starts the form that suits the alphabet, given how often each symbol will occur. */
  static Builder builder(int[] counts) {
    return counts.length <= SMALL_ALPHABET
        ? new HuffmanWavelet.Builder(counts)
        : new WaveletMatrix.Builder(Arrays.stream(counts).sum(), counts.length);
  }

  /** Reads what {@link #write} wrote for the result of {@link #builder}. */
  static Wavelet read(WordInput in, int length, int alphabetSize) throws IOException {
    return alphabetSize <= SMALL_ALPHABET
        ? HuffmanWavelet.read(in, length, alphabetSize)
        : WaveletMatrix.read(in, length, alphabetSize);
  }
}
