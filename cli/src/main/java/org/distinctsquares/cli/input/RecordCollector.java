package org.distinctsquares.cli.input;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.internal.text.SymbolBuffer;
import org.distinctsquares.internal.text.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * Gathers each record in memory. If the heap runs out, it goes on counting, so that the error can
 * say whether the text is past the limit or how much heap it needs.
 */
public final class RecordCollector implements SymbolSink {
  private final Consumer<NamedText> consumer;
  private final IntConsumer lengths;
  private @Nullable SymbolBuffer buffer;
  private Label name = Label.of("");
  private Notation notation = new Notation(Format.BYTES, false);
  private int length;
  private int lastLength;
  private boolean isCircular;

  /** Tells {@code lengths} the length of each record, even one that did not fit. */
  public RecordCollector(Consumer<NamedText> consumer, IntConsumer lengths) {
    this.consumer = consumer;
    this.lengths = lengths;
  }

  @Override
  public void begin(Label recordName, Notation recordNotation, int expectedLength) {
    name = recordName;
    notation = recordNotation;
    length = 0;
    isCircular = false;
    try {
      // Reads tend to be as long as the read before.
      buffer =
          new SymbolBuffer(expectedLength > 0 ? expectedLength : Math.min(lastLength, 1 << 12));
    } catch (OutOfMemoryError e) {
      buffer = null;
    }
  }

  @Override
  public void add(byte[] symbols, int from, int count) {
    length += count;
    try {
      if (buffer != null) {
        buffer.add(symbols, from, count);
      }
    } catch (OutOfMemoryError e) {
      buffer = null;
    }
  }

  @Override
  public void add(int symbol) {
    length++;
    try {
      if (buffer != null) {
        buffer.add(symbol);
      }
    } catch (OutOfMemoryError e) {
      buffer = null;
    }
  }

  @Override
  public void markCircular() {
    isCircular = true;
  }

  @Override
  public void end(boolean isLast) {
    lastLength = length;
    lengths.accept(length);
    if (buffer == null) {
      throw new OutOfMemoryError("the text does not fit");
    }
    Symbols text = buffer.trimmed();
    buffer = null;
    consumer.accept(new NamedText(name, text, notation, isLast, isCircular));
  }
}
