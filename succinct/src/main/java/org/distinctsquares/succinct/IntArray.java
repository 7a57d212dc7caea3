package org.distinctsquares.succinct;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.IntUnaryOperator;

/** A read-only array of {@code int}s, plain or encoded. Implementations state time and space. */
public interface IntArray {
  /** Returns the number of values. */
  int length();

  /** Returns the value at {@code index}, which must be in {@code [0, length())}. */
  int get(int index);

  /** Returns a cursor over the values from index 0. It may be much faster than {@link #get}. */
  default PrimitiveIterator.OfInt cursor() {
    return new PrimitiveIterator.OfInt() {
      private int index;

      @Override
      public boolean hasNext() {
        return index < length();
      }

      @Override
      public int nextInt() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(index++);
      }
    };
  }

  /** Returns the values in a new plain array. */
  default int[] toArray() {
    int[] values = new int[length()];
    PrimitiveIterator.OfInt cursor = cursor();
    for (int i = 0; i < values.length; i++) {
      values[i] = cursor.nextInt();
    }
    return values;
  }

  /** Returns a view of {@code values}, which are not copied. */
  static IntArray of(int... values) {
    return of(values.length, index -> values[index]);
  }

  /** Returns a view whose values are computed on each access. */
  static IntArray of(int length, IntUnaryOperator valueAt) {
    if (length < 0) {
      throw new IllegalArgumentException("length " + length + " must be at least 0");
    }
    return new IntArray() {
      @Override
      public int length() {
        return length;
      }

      @Override
      public int get(int index) {
        return valueAt.applyAsInt(Objects.checkIndex(index, length));
      }
    };
  }
}
