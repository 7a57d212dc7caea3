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
import java.util.Map;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Failure;
import org.jspecify.annotations.Nullable;

/** The one way from an input to its records: unpack, decode, recognize, parse, select. */
public final class InputReader {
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
    Selection selection = new Selection(input, settings, sink, console);
    try {
      Content content = open(input);
      try (ByteSource in = content.in()) {
        TwoBitParser.Rewind rewind = content.origin().isFile() ? () -> open(input).in() : null;
        boolean stoppedAtPrefix =
            new ContentParser(content, rewind, settings, this::notation, selection, console)
                .parse(beforeWaiting != null);
        // Only an archive's checksums, further on, vouch for its first bytes.
        if (content.wasPacked() && (!stoppedAtPrefix || content.origin().isFile())) {
          in.transferTo(OutputStream.nullOutputStream());
        }
        if (stoppedAtPrefix) {
          selection.end(true);
        }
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

  private Content open(Input input) throws IOException {
    InputStream raw = new WatchedStream(input, beforeWaiting, console);
    try {
      return Content.unpack(input, raw, settings, console);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  private Notation notation(Format format) {
    return notations.computeIfAbsent(
        format, key -> new Notation(key, key.hasRecords() && !settings.keepCase()));
  }

  /** Returns the lines of a file of patterns, without the empty ones. */
  public List<byte[]> readPatterns(Input input, Notation notation) {
    List<byte[]> patterns = new ArrayList<>();
    try (ByteSource in = open(input).in()) {
      boolean isText = !notation.isBytes() || notation.format().hasRecords();
      Charset charset = Decoding.choose(in, settings.encoding(), isText);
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
