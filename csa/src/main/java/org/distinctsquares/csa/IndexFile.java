package org.distinctsquares.csa;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.distinctsquares.Text;
import org.distinctsquares.succinct.SelectKind;
import org.distinctsquares.succinct.SuccinctLengths;
import org.distinctsquares.succinct.internal.Bits;
import org.distinctsquares.succinct.internal.Checks;
import org.distinctsquares.succinct.internal.WordInput;
import org.distinctsquares.succinct.internal.WordOutput;

/** The layout of an index file, as docs/formats.md describes it. */
final class IndexFile {
  /** The bytes 0x89, "DSQIDX" and a line feed. */
  private static final long MAGIC = 0x0a58444951534489L;

  private static final int HEADER_WORDS = 3;

  private IndexFile() {}

  static void write(CompressedIndex index, OutputStream out) throws IOException {
    // The header holds the length, which a dry run measures.
    write(index, out, write(index, OutputStream.nullOutputStream(), 0));
  }

  private static long write(CompressedIndex index, OutputStream stream, long length)
      throws IOException {
    WordOutput out = new WordOutput(stream);
    out.writeLongs(new long[] {MAGIC, CompressedIndex.FORMAT_VERSION, length});
    out.writeLong(index.properties().size());
    for (Map.Entry<String, String> property : index.properties().entrySet()) {
      writeString(out, property.getKey());
      writeString(out, property.getValue());
    }
    index.suffixArray().write(out);
    out.writeLongs(index.plcp().toWords());
    out.writeLongs(index.lpf().toWords());
    return out.finish();
  }

  private static void writeString(WordOutput out, String string) throws IOException {
    byte[] bytes = string.getBytes(UTF_8);
    out.writeLong(bytes.length);
    ByteBuffer padded = littleEndian(Arrays.copyOf(bytes, (bytes.length + 7) & -Long.BYTES));
    while (padded.hasRemaining()) {
      out.writeLong(padded.getLong());
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static CompressedIndex read(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("an index must be a regular file; save it first");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      InputStream stream = Channels.newInputStream(channel);
      checkHeader(stream.readNBytes(HEADER_WORDS * Long.BYTES), size);
      channel.position(0);
      checkSum(stream, size);
      channel.position(HEADER_WORDS * Long.BYTES);
      try {
        return readBody(new WordInput(stream, size / Long.BYTES - HEADER_WORDS - 1));
      } catch (IllegalArgumentException | EOFException e) {
        throw new IndexFormatException("the index is damaged: " + e.getMessage());
      }
    }
  }

  private static void checkHeader(byte[] bytes, long size) throws IndexFormatException {
    ByteBuffer header = littleEndian(Arrays.copyOf(bytes, HEADER_WORDS * Long.BYTES));
    int missingBits = Byte.SIZE * Math.max(0, Long.BYTES - bytes.length);
    if (size == 0 || (header.getLong() ^ MAGIC) << missingBits != 0) {
      throw new IndexFormatException(
          size == 0
              ? "not an index: the file is empty"
              : "not an index: the magic number is wrong");
    }
    if (bytes.length < header.capacity()) {
      throw new IndexFormatException("the index is cut short within its header");
    }
    long version = header.getLong();
    if (version != CompressedIndex.FORMAT_VERSION) {
      throw new IndexFormatException(
          "the index has format version "
              + version
              + ", and this release reads version "
              + CompressedIndex.FORMAT_VERSION
              + ": it is from a newer release, or damaged");
    }
    long length = header.getLong();
    if (size != length || size % Long.BYTES != 0 || size < (HEADER_WORDS + 1) * Long.BYTES) {
      throw new IndexFormatException(
          "the index is "
              + (size < length ? "cut short or damaged" : "damaged")
              + ": it has "
              + size
              + " bytes, and its header says "
              + length);
    }
  }

  private static void checkSum(InputStream in, long size) throws IOException {
    CRC32C checksum = new CRC32C();
    byte[] buffer = new byte[1 << 16];
    for (long left = size - Long.BYTES; left > 0; left -= buffer.length) {
      checksum.update(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
    }
    if (new WordInput(in, 1).readLongs(1)[0] != checksum.getValue()) {
      throw new IndexFormatException("the index is damaged: its checksum is wrong");
    }
  }

  private static CompressedIndex readBody(WordInput in) throws IOException {
    Map<String, String> properties = new HashMap<>();
    for (int left = in.readInt("number of properties", 0, Integer.MAX_VALUE); left > 0; left--) {
      properties.put(readString(in), readString(in));
    }
    CompressedSuffixArray csa = CompressedSuffixArray.read(in);
    SuccinctLengths plcp = readLengths(in, csa.length());
    SuccinctLengths lpf = readLengths(in, csa.length());
    Checks.inRange("number of words left over", in.remainingWords(), 0, 0);
    return new CompressedIndex(csa, plcp, lpf, properties);
  }

  private static SuccinctLengths readLengths(WordInput in, int n) throws IOException {
    return SuccinctLengths.fromWords(n, in.readLongs(Bits.words(2L * n)), SelectKind.SIMPLE);
  }

  private static String readString(WordInput in) throws IOException {
    int length = in.readInt("string length", 0, Text.MAX_LENGTH);
    long[] words = in.readLongs((length + 7) / Long.BYTES);
    byte[] bytes = new byte[words.length * Long.BYTES];
    littleEndian(bytes).asLongBuffer().put(words);
    return new String(bytes, 0, length, UTF_8);
  }
}
