package org.distinctsquares.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.HeapAdvice;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;

/** The records of all of a command's inputs. It tells the heap advice how many symbols are held. */
public final class RecordSource {
  /** A record that is kept also costs its name and a few objects, about as much as four symbols. */
  private static final int RECORD_OVERHEAD = 4;

  private final List<Input> inputs;
  private final ReadSettings settings;
  private final InputReader reader;
  private final HeapAdvice heap;
  private final boolean hasTokens;
  private long heldSymbols;
  private long joinedLength = -1;

  public RecordSource(List<Input> inputs, ReadSettings settings, Session session) {
    this.inputs = inputs;
    this.settings = settings;
    reader = new InputReader(settings, session.console());
    heap = session.heap();
    hasTokens = settings.format() == Format.WORDS || settings.format() == Format.LINES;
    if (hasTokens) {
      heap.symbolsNeedExtra(Memory.EXTRA_FOR_TOKENS);
    } else if (settings.format() == Format.INTS || settings.format() == Format.TEXT) {
      heap.symbolsNeedExtra(Memory.EXTRA_FOR_WIDE_SYMBOLS);
    }
  }

  public List<Input> inputs() {
    return inputs;
  }

  public InputReader reader() {
    return reader;
  }

  /** Gives {@code consumer} one record at a time. */
  public void forEach(Consumer<NamedText> consumer) {
    for (Input input : inputs) {
      read(input, 0, length -> heap.holds(input.shown(), length), consumer);
    }
  }

  /** Returns all records. Their symbols must mean the same, and number at most {@code limit}. */
  public JoinedRecords readAll(int limit) {
    List<NamedText> records = new ArrayList<>();
    for (Input input : inputs) {
      long expected = heldSymbols + Math.min(Math.max(0, input.size()), settings.prefix());
      read(input, expected, length -> keep(input, length, limit), records::add);
    }
    Stream<NamedText> nonEmpty = records.stream().filter(record -> record.text().length() > 0);
    if (nonEmpty.map(record -> record.notation().isBytes()).distinct().count() > 1) {
      throw Failure.of("some inputs are bytes and others Unicode text; choose one with --format");
    }
    return JoinedRecords.of(records);
  }

  private void read(Input input, long expected, IntConsumer lengths, Consumer<NamedText> consumer) {
    // If the heap runs out before a record's end, the file's size is all that is known.
    heap.holds(input.shown(), hasTokens ? Math.max(0, input.size()) / 3 : expected);
    Consumer<NamedText> noting =
        record -> {
          heap.symbolsNeedExtra(record.text().isWide() ? Memory.EXTRA_FOR_WIDE_SYMBOLS : 0);
          consumer.accept(record);
        };
    reader.read(input, new RecordCollector(noting, lengths));
  }

  private void keep(Input input, int length, int limit) {
    heldSymbols += length + RECORD_OVERHEAD;
    heap.holds(input.shown(), heldSymbols);
    // A separator goes before each record but the first.
    joinedLength += length + 1;
    if (joinedLength > limit) {
      throw Failure.of(
          String.format(
              Locale.ROOT,
              "%s: the records together are longer than this command's limit of %,d symbols; take a"
                  + " part with --prefix or --record",
              input.shown(),
              limit));
    }
  }
}
