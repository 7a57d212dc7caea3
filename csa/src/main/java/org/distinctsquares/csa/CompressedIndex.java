package org.distinctsquares.csa;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.internal.files.AtomicFile;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Sized;
import org.distinctsquares.succinct.Space;
import org.distinctsquares.succinct.SuccinctLengths;

/**
 * A compressed suffix array with PLCP and LPF, about 4.3 bits per symbol more, which can be kept in
 * a file. It is built in the time and space of {@link LpfAlgorithm#compressedTree}, and saved and
 * loaded in linear time. Every later release opens the files of this one.
 */
public final class CompressedIndex implements Sized {
  /** The version of the file format that {@link #save} writes. */
  public static final int FORMAT_VERSION = 1;

  private final CompressedSuffixArray csa;
  private final SuccinctLengths plcp;
  private final SuccinctLengths lpf;
  private final Map<String, String> properties;

  CompressedIndex(
      CompressedSuffixArray csa,
      SuccinctLengths plcp,
      SuccinctLengths lpf,
      Map<String, String> properties) {
    this.csa = csa;
    this.plcp = plcp;
    this.lpf = lpf;
    this.properties = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(properties)));
  }

  /** Indexes {@code text}. */
  public static CompressedIndex of(Text text, Sampling sampling, Progress progress) {
    CompressedSuffixTree tree = CompressedSuffixTree.of(text, sampling, progress);
    return new CompressedIndex(tree.suffixArray(), tree.plcp(), tree.lpf(progress), Map.of());
  }

  /**
   * Reads an index.
   *
   * @throws IndexFormatException if the file is no index, or is cut, damaged or of a later format
   */
  public static CompressedIndex load(Path file) throws IOException {
    return IndexFile.read(file);
  }

  /** Writes the index so that the file appears whole or not at all. */
  public void save(Path file) throws IOException {
    try (AtomicFile out = new AtomicFile(file)) {
      writeTo(out.stream());
      out.commit();
    }
  }

  /** Writes the bytes of an index file to {@code out}, which stays open. */
  public void writeTo(OutputStream out) throws IOException {
    IndexFile.write(this, out);
  }

  /** Returns the same index with these notes of yours, which are saved with it. */
  public CompressedIndex withProperties(Map<String, String> notes) {
    return new CompressedIndex(csa, plcp, lpf, notes);
  }

  /** Returns the notes. */
  public Map<String, String> properties() {
    return properties;
  }

  /** Returns the suffix array, which also searches and extracts. */
  public CompressedSuffixArray suffixArray() {
    return csa;
  }

  /** Returns the PLCP array. */
  public SuccinctLengths plcp() {
    return plcp;
  }

  /** Returns a view of the LCP array, where an access costs one SA query. */
  public IntArray lcp() {
    return IntArray.of(csa.length(), rank -> plcp.get(csa.sa(rank)));
  }

  /** Returns the LPF array. */
  public SuccinctLengths lpf() {
    return lpf;
  }

  @Override
  public Space space() {
    return Space.of("index", csa.space(), plcp.space().named("PLCP"), lpf.space().named("LPF"));
  }
}
