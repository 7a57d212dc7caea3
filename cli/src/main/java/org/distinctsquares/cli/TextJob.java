package org.distinctsquares.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.distinctsquares.Text;
import org.distinctsquares.TextCollection;
import org.distinctsquares.cli.input.Format;
import org.distinctsquares.cli.input.Input;
import org.distinctsquares.cli.input.InputReader;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.ReadSettings;
import org.distinctsquares.cli.input.RecordCollector;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads texts. */
abstract class TextJob extends Job {
  static final String INPUT_HELP =
      "A file, or - for standard input. It may be gzip, bzip2, xz or zstd.";

  @Option(
      names = "--string",
      order = 50,
      paramLabel = "TEXT",
      description = "Take TEXT itself as an input.")
  List<String> strings = new ArrayList<>();

  @Option(
      names = "--format",
      order = 51,
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES}. The default, auto, knows sequence files and byte-order marks,"
              + " and takes all else as exact bytes.")
  Format format = Format.AUTO;

  @Option(
      names = "--encoding",
      order = 52,
      paramLabel = "NAME",
      description = "The encoding of text with no byte-order mark. Default: UTF-8.")
  @Nullable String encoding;

  @Option(names = "--no-decompress", order = 53, description = "Do not unpack archives.")
  boolean noDecompress;

  @Option(names = "--keep-case", order = 54, description = "Do not fold sequences to upper case.")
  boolean keepCase;

  @Option(
      names = "--prefix",
      order = 55,
      paramLabel = "SIZE",
      description = "Take the first SIZE symbols of each input, as in 500, 10MB or 10MiB.")
  @Nullable String prefix;

  @Option(
      names = "--record",
      order = 56,
      paramLabel = "NAME",
      description = "Take only the first record of this name.")
  @Nullable String record;

  /** Whether some record took four bytes a symbol, which also costs more to index. */
  private boolean sawWideText;

  /** Returns the arguments that name texts. */
  abstract List<String> textFiles();

  /** Returns the heap for each symbol of a byte text. */
  abstract int heapPerByte();

  @Override
  List<String> inputFiles() {
    return textFiles();
  }

  @Override
  final int heapPerSymbol() {
    return heapPerByte()
        + (hasTokens()
            ? Memory.EXTRA_FOR_TOKENS
            : sawWideText || format == Format.INTS || format == Format.TEXT
                ? Memory.EXTRA_FOR_WIDE_SYMBOLS
                : 0);
  }

  private boolean hasTokens() {
    return format == Format.WORDS || format == Format.LINES;
  }

  private long prefixLength() {
    return prefix == null ? Long.MAX_VALUE : Sizes.parse(prefix);
  }

  static List<String> oneOrNone(@Nullable String argument) {
    return argument == null ? List.of() : List.of(argument);
  }

  final List<Input> inputs(Session session) {
    List<Input> inputs = new ArrayList<>();
    strings.forEach(string -> inputs.add(Input.ofString(string)));
    textFiles().forEach(file -> inputs.add(Input.of(file, session)));
    if (inputs.isEmpty()) {
      throw Failure.usage("no input; name a file, or - for standard input, or use --string");
    }
    if (Collections.frequency(inputFiles(), "-") > 1) {
      throw Failure.usage("standard input can be read only once; give - once");
    }
    return inputs;
  }

  final InputReader reader(Session session) {
    if (encoding != null && format == Format.BYTES) {
      throw Failure.usage("--encoding has no meaning for --format bytes; use --format text");
    }

    return new InputReader(
        new ReadSettings(format, charset(), !noDecompress, keepCase, prefixLength(), record),
        session.console);
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw Failure.usage(
          "--encoding "
              + encoding
              + " is unknown; try UTF-8, UTF-16LE, ISO-8859-1 or windows-1252");
    }
  }

  /** Gives {@code consumer} one record at a time. */
  final void readEach(Session session, Consumer<NamedText> consumer) {
    read(session, false, consumer);
  }

  /** Returns all records. Their symbols must mean the same. */
  final List<NamedText> readAll(Session session) {
    List<NamedText> records = new ArrayList<>();
    read(session, true, records::add);
    if (records.stream()
            .filter(text -> text.text().length() > 0)
            .map(text -> text.notation().isBytes())
            .distinct()
            .count()
        > 1) {
      throw Failure.of("some inputs are bytes and others Unicode text; choose one with --format");
    }
    return records;
  }

  private void read(Session session, boolean keepsAll, Consumer<NamedText> consumer) {
    InputReader reader = reader(session);
    long[] held = {0};
    long[] total = {0};
    for (Input input : inputs(session)) {
      // If the heap runs out before a record's end, the file's size is all that is known.
      long size = Math.max(0, input.size());
      session.holds(
          input.shown(),
          hasTokens() ? size / 3 : keepsAll ? held[0] + Math.min(size, prefixLength()) : 0);
      IntConsumer lengths =
          length -> {
            // A record that is kept also costs its name and a few objects.
            held[0] = keepsAll ? held[0] + length + 4 : length;
            session.holds(input.shown(), held[0]);
            total[0] += length + 1;
            checkTotalLength(input, keepsAll ? total[0] - 1 : length);
          };
      Consumer<NamedText> noting =
          text -> {
            sawWideText |= text.text().isWide();
            consumer.accept(text);
          };
      reader.read(input, new RecordCollector(noting, lengths));
    }
  }

  /** Returns the most symbols that the command can hold at once. */
  int maxTotalLength() {
    return Text.MAX_LENGTH;
  }

  private void checkTotalLength(Input input, long length) {
    if (length > maxTotalLength()) {
      throw Failure.of(
          String.format(
              Locale.ROOT,
              "%s: the records together are longer than this command's limit of %,d symbols; take a"
                  + " part with --prefix or --record",
              input.shown(),
              maxTotalLength()));
    }
  }

  static TextCollection collection(List<NamedText> records) {
    return TextCollection.of(records.stream().<Text>map(NamedText::text).toList());
  }
}
