package org.distinctsquares.internal.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs numbered tasks on a few threads. Each worker gets its tasks in increasing order. */
public final class Workers {
  /** The number of processors, asked once because asking is slow in a container. */
  public static final int CORES = Runtime.getRuntime().availableProcessors();

  /** One piece of work. */
  @FunctionalInterface
  public interface Task {
    /** Does task {@code index} on behalf of {@code worker}. */
    void run(int worker, int index);
  }

  private Workers() {}

  /** Returns when all tasks are done, or rethrows the first failure once all workers stopped. */
  public static void run(int workers, int tasks, Task task) {
    if (workers == 1 || tasks <= 1) {
      for (int index = 0; index < tasks; index++) {
        task.run(0, index);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    IntConsumer work =
        worker -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              task.run(worker, i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(tasks);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int worker = 1; worker < Math.min(workers, tasks); worker++) {
      int number = worker;
      helpers.add(new Thread(() -> work.accept(number), "distinct-squares-" + number));
    }
    helpers.forEach(Thread::start);
    work.accept(0);
    helpers.forEach(Workers::await);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Waits even if interrupted, since a helper still writes to the caller's arrays. */
  private static void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
