package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Label;
import org.jspecify.annotations.Nullable;

/** The one way from an input to its records: unpack, decode, recognize, parse, select. */
public final class InputReader {
  private static final int MAX_NESTING = 4;

  private final ReadSettings settings;
  private final Console console;

  /** One for each format, so that all inputs number their words alike. */
  private final Map<Format, Notation> notations = new HashMap<>();

  private @Nullable Runnable beforeWaiting;

  /** Reads as {@code settings} say, with notes and progress to {@code console}. */
  public InputReader(ReadSettings settings, Console console) {
    this.settings = settings;
    this.console = console;
  }

  /** Runs {@code action} before each read that may block, and looks ahead as little as it can. */
  public void beforeWaiting(Runnable action) {
    beforeWaiting = action;
  }

  /** Gives the records of {@code input} to {@code sink}, or throws a {@link Failure}. */
  public void read(Input input, SymbolSink sink) {
    Selection selection = new Selection(input, settings, sink);
    try (InputStream raw = input.opener().open()) {
      Content content = unpack(input, watched(input, raw));
      try (ByteSource in = content.in()) {
        parseChecked(input, in, content.name(), content.wasPacked(), selection);
      }
    } catch (IOException e) {
      throw Failure.of(input.shown(), e);
    }
    if (!selection.foundAny()) {
      throw Failure.of(
          input.shown()
              + ": no record is named '"
              + settings.record()
              + "'; squares count lists the names");
    }
  }

  /** An input's bytes, and its name in lower case without the extensions of archives. */
  private record Content(ByteSource in, String name, boolean wasPacked) {}

  private Content unpack(Input input, InputStream raw) throws IOException {
    Content content =
        new Content(new ByteSource(raw), input.name().toLowerCase(Locale.ROOT), false);
    for (int layers = 0; settings.decompress() && !input.isLiteral(); layers++) {
      Compression compression = Compression.detect(content.in(), content.name());
      if (compression == null) {
        break;
      }
      if (layers == MAX_NESTING) {
        throw new BadInput("archives are nested over " + MAX_NESTING + " deep; unpack it first");
      }
      content =
          new Content(
              new ByteSource(compression.open(content.in())),
              compression.withoutExtension(content.name()),
              true);
    }
    return content;
  }

  private void parseChecked(
      Input input, ByteSource in, String name, boolean packed, Selection selection)
      throws IOException {
    try {
      parse(input, in, name, packed ? -1 : input.size(), selection);
    } catch (Selection.Complete e) {
      // Only an archive's checksums, further on, vouch for its first bytes.
      if (packed && input.size() >= 0) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      selection.end(true);
    }
  }

  private InputStream watched(Input input, InputStream raw) {
    return new BlockStream() {
      private long done;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        if (beforeWaiting != null) {
          beforeWaiting.run();
        }
        int count = raw.read(target, offset, length);
        done += Math.max(0, count);
        console.report("reading", input.size() > 0 ? (double) done / input.size() : 0);
        return count;
      }
    };
  }

  private void parse(Input input, ByteSource bytes, String name, long size, Selection sink)
      throws IOException {
    Format format = settings.format();
    if (format == Format.BYTES || (format == Format.AUTO && input.isLiteral())) {
      parseBytes(input, bytes, size, sink);
      return;
    }
    Format announced = format == Format.AUTO ? Sniffer.byExtension(name) : format;
    Charset charset = input.isLiteral() ? UTF_8 : charset(bytes, announced);
    ByteSource in =
        charset == null || charset.equals(UTF_8)
            ? bytes
            : new ByteSource(new Decoding(bytes, charset));
    if (format == Format.AUTO) {
      format = new Sniffer(in, beforeWaiting != null).byContent();
      format = format != Format.AUTO ? format : announced;
    }
    if (format == Format.AUTO && charset == null) {
      parseBytes(input, bytes, size, sink);
    } else if (!format.hasRecords()) {
      Notation notation = notation(format == Format.AUTO ? Format.TEXT : format);
      sink.begin(Label.of(input.name()), notation, 0);
      boolean unchecked = format != Format.INTS && (charset == null || charset.equals(UTF_8));
      new TokenParser(unchecked ? new ByteSource(new Decoding(in, UTF_8)) : in, notation, sink::add)
          .parse();
      sink.end(true);
    } else if (!new SequenceParser(in, notation(format), sink).parse()) {
      sink.begin(Label.of(input.name()), notation(Format.BYTES), 0);
      sink.end(true);
    }
  }

  /** Returns the encoding that a mark, the user or the first bytes give, in that order. */
  private @Nullable Charset charset(ByteSource in, Format announced) throws IOException {
    Charset marked = Decoding.takeMark(in);
    if (marked != null || settings.encoding() != null) {
      return marked != null ? marked : settings.encoding();
    }
    boolean isText =
        announced != Format.AUTO
            || in.has(0, ">\0")
            || in.has(0, "\0>")
            || in.has(0, "@\0")
            || in.has(0, "\0@");
    return isText ? Decoding.guessUtf16(in) : null;
  }

  private void parseBytes(Input input, ByteSource in, long size, Selection sink)
      throws IOException {
    long expected = Math.min(Math.max(0, size), settings.prefix());
    sink.checkLength(expected);
    ByteHints hints =
        settings.format() == Format.AUTO ? new ByteHints(console, input.shown()) : null;
    if (hints != null && !input.isLiteral()) {
      hints.checkStart(in);
    }
    sink.begin(Label.of(input.name()), notation(Format.BYTES), (int) expected);
    for (; in.peek(0) >= 0; in.position = in.limit) {
      if (hints != null) {
        hints.check(in.buffer, in.position, in.limit);
      }
      sink.add(in.buffer, in.position, in.available());
    }
    sink.end(true);
  }

  private Notation notation(Format format) {
    return notations.computeIfAbsent(
        format, key -> new Notation(key, key.hasRecords() && !settings.keepCase()));
  }

  /** Returns the lines of a file of patterns, without the empty ones. */
  public List<byte[]> readPatterns(Input input, Notation notation) {
    List<byte[]> patterns = new ArrayList<>();
    try (ByteSource in = unpack(input, input.opener().open()).in()) {
      Charset charset =
          charset(
              in,
              notation.isBytes() && !notation.format().hasRecords() ? Format.AUTO : Format.TEXT);
      boolean raw = charset == null && notation.isBytes();
      byte[] all = (raw ? in : new Decoding(in, charset == null ? UTF_8 : charset)).readAllBytes();
      new String(all, ISO_8859_1)
          .lines()
          .map(line -> notation.format().hasRecords() ? line.trim() : line)
          .filter(line -> !line.isEmpty())
          .forEach(line -> patterns.add(line.getBytes(ISO_8859_1)));
      if (notation.format().hasRecords() && patterns.stream().anyMatch(line -> line[0] == '>')) {
        throw new BadInput("it has FASTA headers; give one pattern a line, and nothing else");
      }
    } catch (IOException e) {
      throw Failure.of(input.shown(), e);
    }
    return patterns;
  }
}
