package org.distinctsquares.csa;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.distinctsquares.succinct.internal.WordOutput;

/** Writes the current format of index files, as docs/indexes.md describes it. */
final class IndexWriter {
  /** A stretch of a file. Writing it must be cheap, since a dry run first measures its length. */
  interface Part {
    void write(WordOutput out) throws IOException;
  }

  private IndexWriter() {}

  static void write(CompressedIndex index, OutputStream stream) throws IOException {
    CompressedSuffixArray csa = index.suffixArray();
    long[] plcp = index.plcp().encode();
    long[] lpf = index.lpf().encode();
    Part summary = out -> writeSummary(index, out);
    List<Part> parts =
        List.of(
            csa.bwt()::write,
            csa.samples().toPart(),
            out -> out.writeLongs(plcp),
            out -> out.writeLongs(lpf));
    long[] sizes = new long[parts.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = words(parts.get(i));
    }
    long words =
        IndexFile.HEADER_WORDS + words(summary) + sizes.length + Arrays.stream(sizes).sum() + 1;
    WordOutput out = new WordOutput(stream);
    out.writeLongs(
        new long[] {IndexFile.MAGIC, CompressedIndex.FORMAT_VERSION, words * Long.BYTES});
    summary.write(out);
    for (int i = 0; i < sizes.length; i++) {
      out.writeLong(sizes[i]);
      parts.get(i).write(out);
    }
    out.finish();
  }

  private static long words(Part part) throws IOException {
    WordOutput counter = new WordOutput(OutputStream.nullOutputStream());
    part.write(counter);
    return counter.words();
  }

  private static void writeSummary(CompressedIndex index, WordOutput out) throws IOException {
    out.writeLong(index.properties().size());
    for (Map.Entry<String, String> property : index.properties().entrySet()) {
      out.writeString(property.getKey());
      out.writeString(property.getValue());
    }
    CompressedSuffixArray csa = index.suffixArray();
    csa.records().write(out);
    csa.alphabet().write(out);
    out.writeLong(csa.sampling().saRate());
    out.writeLong(csa.sampling().isaRate());
  }
}
