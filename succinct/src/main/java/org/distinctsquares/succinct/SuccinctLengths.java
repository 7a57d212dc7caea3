package org.distinctsquares.succinct;

import it.unimi.dsi.sux4j.bits.Select;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import org.distinctsquares.succinct.internal.Bits;
import org.distinctsquares.succinct.internal.Checks;

/**
 * An LPF or PLCP array in 2n bits and a select structure, about 2.14n bits by default, with
 * constant-time access (Corollary 3.5 of the paper; Sadakane 2007 for PLCP).
 *
 * <p>Both arrays obey {@code max(0, v[i - 1] - 1) <= v[i] <= n - i}. So the positions {@code v[i] +
 * 2i} increase strictly and stay below 2n. A bit is set at each, and {@code v[i] = select(i) - 2i},
 * where {@code select(0)} finds the first one.
 */
public final class SuccinctLengths implements IntArray, Sized {
  private final int length;
  private final long[] words;
  private final Select select;

  private SuccinctLengths(int length, long[] words, SelectKind kind) {
    this.length = length;
    this.words = words;
    // Sux4J cannot index an empty vector.
    select = length == 0 ? kind.build(new long[] {1}, 1) : kind.build(words, 2L * length);
  }

  /** Returns a builder for exactly {@code length} values. It holds 2n bits and nothing else. */
  public static Builder builder(int length) {
    return new Builder(Checks.inRange("length", length, 0, Integer.MAX_VALUE));
  }

  /**
   * Encodes {@code values} in linear time.
   *
   * @throws IllegalArgumentException if a value breaks the invariant
   */
  public static SuccinctLengths of(IntArray values, SelectKind kind) {
    Builder builder = builder(values.length());
    values.cursor().forEachRemaining((int value) -> builder.add(value));
    return builder.build(kind);
  }

  /**
   * Restores {@code length} values from what {@link #toWords} returned, in linear time.
   *
   * @throws IllegalArgumentException if the words encode no such array
   */
  public static SuccinctLengths fromWords(int length, long[] words, SelectKind kind) {
    long ones = Arrays.stream(words).map(Long::bitCount).sum();
    if (ones != length) {
      throw new IllegalArgumentException("the words encode " + ones + " values, not " + length);
    }
    Builder builder = builder(length);
    Cursor cursor = new Cursor(words, length);
    while (cursor.hasNext()) {
      builder.add(cursor.nextInt());
    }
    return builder.build(kind);
  }

  /** Returns a copy of the 2n bits, the first in the lowest bit of the first word. */
  public long[] toWords() {
    return words.clone();
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int get(int index) {
    return (int) (select.select(Objects.checkIndex(index, length)) - 2L * index);
  }

  /** Returns a cursor that reads the bits in order and makes no select query. */
  @Override
  public PrimitiveIterator.OfInt cursor() {
    return new Cursor(words, length);
  }

  @Override
  public Space space() {
    return Space.of("lengths", Space.of("bits", words), Space.of("select", select.numBits()));
  }

  /** Takes the values in text order, each in constant time. */
  public static final class Builder {
    private final int length;
    private final long[] words;
    private int count;
    private int least;

    private Builder(int length) {
      this.length = length;
      words = new long[Bits.words(2L * length)];
    }

    /**
     * Appends the next value.
     *
     * @throws IllegalArgumentException if it breaks the invariant; the builder is then unchanged
     * @throws IllegalStateException if all values have been given
     */
    public void add(int value) {
      if (count == length) {
        throw new IllegalStateException("all " + length + " values have been added");
      }
      if (value < least || value > length - count) {
        Checks.inRange("at index " + count + ", value", value, least, length - count);
      }
      Bits.set(words, value + 2L * count++);
      least = Math.max(0, value - 1);
    }

    /** Finishes with {@link SelectKind#SIMPLE}. */
    public SuccinctLengths build() {
      return build(SelectKind.SIMPLE);
    }

    /**
     * Finishes with the given select structure.
     *
     * @throws IllegalStateException if values are missing
     */
    public SuccinctLengths build(SelectKind kind) {
      if (count != length) {
        throw new IllegalStateException("only " + count + " of " + length + " values were added");
      }
      return new SuccinctLengths(length, words, kind);
    }
  }

  private static final class Cursor implements PrimitiveIterator.OfInt {
    private final long[] words;
    private final int length;
    private int index;
    private int word = -1;
    private long unread;

    Cursor(long[] words, int length) {
      this.words = words;
      this.length = length;
    }

    @Override
    public boolean hasNext() {
      return index < length;
    }

    @Override
    public int nextInt() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      while (unread == 0) {
        unread = words[++word];
      }
      long position = (long) word * Long.SIZE + Long.numberOfTrailingZeros(unread);
      unread &= unread - 1;
      return (int) (position - 2L * index++);
    }
  }
}
