package org.distinctsquares.succinct;

/** Range minimum queries on a fixed array. Implementations state time and space. */
@FunctionalInterface
public interface Rmq {
  /**
   * Returns the index of the leftmost minimum in {@code [from, to)}, so that {@code argMin(i, i +
   * 1) = i}.
   *
   * @throws IndexOutOfBoundsException if the range is empty or leaves the array
   */
  int argMin(int from, int to);
}
