package org.distinctsquares;

/** Receives squares without an object for each. Calls never overlap in time. */
@FunctionalInterface
public interface SquareSink {
  /** Receives the square whose root is {@code [start, start + period)}. */
  void accept(int start, int period);
}
