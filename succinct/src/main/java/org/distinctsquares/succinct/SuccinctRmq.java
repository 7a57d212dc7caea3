package org.distinctsquares.succinct;

import java.util.PrimitiveIterator;
import org.distinctsquares.succinct.internal.AscendingStack;
import org.distinctsquares.succinct.internal.Bits;
import org.distinctsquares.succinct.internal.Checks;

/**
 * An RMQ in under 2.4 bits per value that does not need the array (Fischer and Heun 2011, in the
 * simpler form of Ferrada and Navarro 2017).
 *
 * <p>It records a left-to-right pass with a stack of prefix minima: a 0 for each pop, a 1 for each
 * push. The leftmost minimum of a range is the last value pushed onto the lowest stack. Building
 * takes O(n) time, at most 2n accesses to the array and O(n) bits. A query takes two selects, which
 * are O(log n) at worst and constant on typical arrays, and constant further time.
 */
public final class SuccinctRmq implements Rmq, Sized {
  private final int length;
  private final ExcessIndex trace;

  private SuccinctRmq(int length, ExcessIndex trace) {
    this.length = length;
    this.trace = trace;
  }

  /** Indexes {@code values}, and keeps no reference to them. */
  public static SuccinctRmq of(IntArray values) {
    int length = values.length();
    long[] words = ExcessIndex.allocate(2L * length);
    AscendingStack indices = new AscendingStack();
    PrimitiveIterator.OfInt cursor = values.cursor();
    long position = 0;
    int top = Integer.MIN_VALUE;
    for (int i = 0; i < length; i++) {
      int value = cursor.nextInt();
      while (top > value) {
        indices.pop();
        position++;
        top = indices.isEmpty() ? Integer.MIN_VALUE : values.get(indices.top());
      }
      indices.push(i);
      top = value;
      Bits.set(words, position++);
    }
    return new SuccinctRmq(length, new ExcessIndex(words, 2L * length));
  }

  @Override
  public int argMin(int from, int to) {
    Checks.nonEmptyRange(from, to, length);
    long first = trace.select(from);
    long key = trace.minimum(first, 2L * from - first, trace.select(to - 1));
    return (int) ((ExcessIndex.positionOf(key) + ExcessIndex.excessOf(key)) >>> 1);
  }

  @Override
  public Space space() {
    return trace.space().named("succinct RMQ");
  }
}
