package org.distinctsquares.cli.commands;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.distinctsquares.cli.input.Input;
import org.distinctsquares.cli.input.InputReader;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.Notation;
import org.distinctsquares.cli.input.RecordSource;
import org.distinctsquares.cli.input.SymbolSink;
import org.distinctsquares.cli.options.Barriers;
import org.distinctsquares.cli.options.FilterOptions;
import org.distinctsquares.cli.options.InputOptions;
import org.distinctsquares.cli.options.SquareRowOptions;
import org.distinctsquares.cli.options.TableOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.online.OnlineSquares;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints the rows of find while the input is still arriving: each at most two Lempel-Ziv"
            + " factors late, and the rest at its end.",
    footer = "  tail -f log.txt | squares stream --min-period 20")
final class StreamCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = InputOptions.HELP + " Default: standard input.")
  @Nullable String file;

  @Mixin FilterOptions filter = new FilterOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin TableOptions tables = new TableOptions();
  @Mixin SquareRowOptions squareRows = new SquareRowOptions();

  @Override
  List<String> inputFiles() {
    return file != null ? List.of(file) : input.hasStrings() ? List.of() : List.of("-");
  }

  @Override
  void run(Session session, Output out) {
    filter.check();
    squareRows.check();
    RecordSource source = input.open(inputFiles(), Memory.ONLINE_SQUARES, session);
    InputReader reader = source.reader();
    Rows rows = SquareRowOptions.table(tables).start(out);
    reader.beforeWaiting(
        () -> {
          rows.drain();
          out.flush();
        });
    for (Input next : source.inputs()) {
      Reporter reporter = new Reporter(rows, session.console());
      try {
        reader.read(next, reporter);
      } finally {
        // A pipe's length is unknown, so the advice on the heap allows for as much again.
        reporter.current = null;
        session.heap().holds(next.shown(), Math.max(next.size(), 2 * reporter.length));
      }
    }
    rows.drain();
  }

  private final class Reporter implements SymbolSink {
    private final Rows rows;
    private final Console console;
    private @Nullable OnlineSquares current;
    private Runnable atEnd = () -> {};
    private long length;

    Reporter(Rows rows, Console console) {
      this.rows = rows;
      this.console = console;
    }

    private OnlineSquares online() {
      return Objects.requireNonNull(current);
    }

    @Override
    public void begin(Label name, Notation notation, int expectedLength) {
      Barriers barriers = filter.barriers(notation);
      Supplier<NamedText> soFar =
          () -> new NamedText(name, Symbols.of(online().text()), notation, false);
      length = 0;
      atEnd = () -> filter.noteGaps(soFar.get(), console);
      current =
          new OnlineSquares(
              (start, period) -> {
                NamedText record = soFar.get();
                barriers.extend(record.text());
                if (filter.allowsPeriod(period) && barriers.allow(start, start + period)) {
                  squareRows.write(record, start, period, 2, rows);
                }
              });
    }

    @Override
    public void add(byte[] symbols, int from, int count) {
      for (int i = from; i < from + count; i++) {
        add(symbols[i] & 0xff);
      }
    }

    @Override
    public void add(int symbol) {
      length++;
      online().append(symbol);
    }

    @Override
    public void end(boolean isLast) {
      online().finish();
      atEnd.run();
    }
  }
}
