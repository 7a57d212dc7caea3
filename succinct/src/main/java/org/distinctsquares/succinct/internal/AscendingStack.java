package org.distinctsquares.succinct.internal;

import java.util.Arrays;

/**
 * A stack of non-decreasing, non-negative integers, as Elias gamma codes of their differences. With
 * k values up to m it takes O(k + m) bits, and each operation takes constant amortized time.
 */
public final class AscendingStack {
  private long[] words = new long[4];

  /** Starts past one spare word, so that the 64 bits before the end can always be read. */
  private long end = Long.SIZE;

  private int top;

  /** Tells whether there is no value. */
  public boolean isEmpty() {
    return end == Long.SIZE;
  }

  /** Returns the last value of a stack that is not empty. */
  public int top() {
    return top;
  }

  /** Adds a value that is at least the top. */
  public void push(int value) {
    if ((end >>> 6) + 2 >= words.length) {
      words = Arrays.copyOf(words, words.length + words.length / 2);
    }
    long code = value - top + 1L;
    int width = 2 * (Long.SIZE - Long.numberOfLeadingZeros(code)) - 1;
    Bits.write(words, end, width, code);
    end += width;
    top = value;
  }

  /** Removes the last value of a stack that is not empty. */
  public void pop() {
    long last = Bits.window(words, end - Long.SIZE);
    int width = 2 * Long.numberOfLeadingZeros(last) + 1;
    top -= (int) ((last >>> -width) - 1);
    end -= width;
  }
}
