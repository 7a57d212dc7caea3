package org.distinctsquares.internal.threads;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void runsEveryTaskOnceAndKeepsAnInterrupt() {
    int[] runs = new int[1000];
    Thread.currentThread().interrupt();
    Workers.run(4, runs.length, (worker, task) -> runs[task]++);
    assertTrue(Thread.interrupted());
    assertTrue(Arrays.stream(runs).allMatch(count -> count == 1));
  }

  @Test
  void rethrowsWhatATaskThrows() {
    assertThrows(
        OutOfMemoryError.class,
        () ->
            Workers.run(
                3,
                9,
                (worker, task) -> {
                  throw new OutOfMemoryError();
                }));
    assertThrows(
        ArithmeticException.class,
        () -> Workers.run(3, 9, (worker, task) -> Math.floorDiv(1, task - 7)));
  }
}
