package org.distinctsquares.succinct.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads what {@link WordOutput} wrote, and never allocates more than the input can fill. */
public final class WordInput {
  private static final int CHUNK_WORDS = 1 << 13;

  private final InputStream in;
  private long remainingWords;

  /** Reads at most {@code words} words from {@code in}. */
  public WordInput(InputStream in, long words) {
    this.in = in;
    this.remainingWords = words;
  }

  /** Returns the number of words not yet read. */
  public long remainingWords() {
    return remainingWords;
  }

  /** Reads one word that must hold an integer in {@code [min, max]}. */
  public int readInt(String name, int min, int max) throws IOException {
    return Checks.inRange(name, readLongs(1)[0], min, max);
  }

  /** Reads {@code count} words. */
  public long[] readLongs(int count) throws IOException {
    if (count > remainingWords) {
      throw new EOFException("a part is longer than the file");
    }
    remainingWords -= count;
    long[] words = new long[count];
    byte[] chunk = new byte[Math.min(count, CHUNK_WORDS) * Long.BYTES];
    for (int done = 0; done < count; done += CHUNK_WORDS) {
      int size = Math.min(CHUNK_WORDS, count - done);
      if (in.readNBytes(chunk, 0, size * Long.BYTES) < size * Long.BYTES) {
        throw new EOFException("the file ends early");
      }
      ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words, done, size);
    }
    return words;
  }

  /** Reads {@code count} integers, stored two to a word. */
  public int[] readInts(int count) throws IOException {
    long[] words = readLongs((count + 1) >>> 1);
    int[] values = new int[count];
    Arrays.setAll(values, i -> (int) (words[i / 2] >>> (i % 2 * Integer.SIZE)));
    return values;
  }
}
