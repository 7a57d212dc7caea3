package org.distinctsquares.cli.commands;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.distinctsquares.Progress;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.RecordSource;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Works through records with their rows in input order. Short records go to the threads in batches;
 * a long one gets the threads to itself. Only a few batches are held at a time.
 */
final class RecordPipeline {
  private static final int BATCH_SYMBOLS = 1 << 17;
  private static final int LONG_RECORD = 1 << 22;

  /** What a record costs beside its symbols, so that empty ones fill a batch too. */
  private static final int RECORD_OVERHEAD = 32;

  /** Gives the table, once it is known whether there are several records. */
  interface Layout {
    Table table(NamedText first, boolean several);
  }

  /** Writes the rows of one record. Several threads may call it at once. */
  interface Work {
    void write(NamedText record, int cores, Progress progress, Rows rows);
  }

  private final Layout layout;
  private final Work work;
  private final int threads;
  private final Session session;
  private final Output out;
  private final Deque<CompletableFuture<byte[]>> running = new ArrayDeque<>();
  private @Nullable ExecutorService pool;
  private @Nullable Table table;
  private List<NamedText> batch = new ArrayList<>();
  private long batchSymbols;
  private boolean several;
  private boolean usesBatches = true;

  RecordPipeline(Layout layout, Work work, int threads, Session session, Output out) {
    this.layout = layout;
    this.work = work;
    this.threads = Math.min(threads, 256);
    this.session = session;
    this.out = out;
  }

  /** Says whether a batch's rows are sure to fit in memory. If not, records go one by one. */
  RecordPipeline withBatches(boolean allowed) {
    usesBatches = allowed;
    return this;
  }

  void run(RecordSource source) {
    several = source.inputs().size() > 1;
    try {
      source.forEach(this::add);
      finishBatches();
    } finally {
      if (pool != null) {
        pool.shutdownNow();
      }
    }
  }

  private void add(NamedText record) {
    several |= !record.isLast();
    if (table == null) {
      table = layout.table(record, several);
      table.start(out);
    }
    if (record.text().length() >= LONG_RECORD || !several || !usesBatches) {
      finishBatches();
      // In a fresh JVM, a short record gains less from a second thread than the compiler does.
      int useful = Math.min(threads, record.text().length() / LONG_RECORD + 1);
      write(List.of(record), useful, session.console(), out);
      return;
    }
    batch.add(record);
    batchSymbols += record.text().length() + RECORD_OVERHEAD;
    if (batchSymbols >= BATCH_SYMBOLS) {
      submit();
    }
  }

  private void write(
      List<NamedText> records, int threadsEach, Progress progress, OutputStream target) {
    Rows rows = Objects.requireNonNull(table).rows(target);
    records.forEach(record -> work.write(record, threadsEach, progress, rows));
    rows.drain();
  }

  private void submit() {
    session.heap().holdsAtLeast(batchSymbols * (2L * threads + 1));
    List<NamedText> records = batch;
    batch = new ArrayList<>();
    batchSymbols = 0;
    if (threads == 1) {
      write(records, 1, Progress.NONE, out);
      return;
    }
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads);
    }
    Supplier<byte[]> task =
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          write(records, 1, Progress.NONE, bytes);
          return bytes.toByteArray();
        };
    running.add(CompletableFuture.supplyAsync(task, pool));
    awaitAllBut(2 * threads);
  }

  private void finishBatches() {
    awaitAllBut(0);
    if (!batch.isEmpty()) {
      write(batch, 1, Progress.NONE, out);
    }
    batch.clear();
    batchSymbols = 0;
  }

  private void awaitAllBut(int count) {
    while (running.size() > count) {
      try {
        byte[] bytes = running.remove().join();
        out.write(bytes, 0, bytes.length);
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
  }
}
