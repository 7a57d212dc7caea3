package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.distinctsquares.Text;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Label;

/** What the symbols of a record stand for: how to print them, and how to read a pattern. */
public final class Notation {
  private static final String FORMAT_KEY = "symbols";
  private static final String FOLDED_KEY = "case-folded";
  private static final String TOKENS_KEY = "tokens";

  private final Format format;
  private final boolean foldsCase;

  /** Words or lines, numbered as they first appear. */
  private final List<String> tokens = new ArrayList<>();

  private final Map<String, Integer> numbers = new HashMap<>();

  Notation(Format format, boolean foldsCase) {
    this.format = format;
    this.foldsCase = foldsCase;
  }

  /**
   * Restores the notation of an index whose symbols are from {@code least} to {@code most}. Without
   * properties that fit those, as when the library wrote it, they are bytes or else integers.
   */
  public static Notation fromProperties(Map<String, String> properties, int least, int most) {
    for (Format format : Format.values()) {
      if (format != Format.AUTO && format.toString().equals(properties.get(FORMAT_KEY))) {
        Notation notation = new Notation(format, Boolean.parseBoolean(properties.get(FOLDED_KEY)));
        properties.getOrDefault(TOKENS_KEY, "").lines().forEach(notation::number);
        int limit =
            notation.isBytes()
                ? 256
                : format == Format.TEXT ? Character.MAX_CODE_POINT + 1 : notation.tokens.size();
        if (format == Format.INTS || (least >= 0 && most < limit)) {
          return notation;
        }
      }
    }
    return new Notation(least >= 0 && most < 256 ? Format.BYTES : Format.INTS, false);
  }

  /** Returns what an index must keep. */
  public synchronized Map<String, String> toProperties() {
    StringBuilder joined = new StringBuilder();
    tokens.forEach(token -> joined.append(token).append('\n'));
    return Map.of(
        FORMAT_KEY,
        format.toString(),
        FOLDED_KEY,
        Boolean.toString(foldsCase),
        TOKENS_KEY,
        joined.toString());
  }

  /** Returns the format that the symbols came from. */
  public Format format() {
    return format;
  }

  public boolean isBytes() {
    return format == Format.BYTES || format.hasRecords();
  }

  int fold(int value) {
    return foldsCase && value >= 'a' && value <= 'z' ? value - 'a' + 'A' : value;
  }

  synchronized int number(String token) {
    int number = numbers.computeIfAbsent(token, unseen -> tokens.size());
    if (number == tokens.size()) {
      tokens.add(token);
    }
    return number;
  }

  /** Returns the bytes of a command-line argument. */
  public static byte[] argumentBytes(String argument) {
    if (argument.indexOf(0xfffd) >= 0) {
      throw Failure.usage(
          "an argument is not valid in this locale's encoding; set LC_ALL=C.UTF-8, or put it in a"
              + " file");
    }
    return argument.getBytes(UTF_8);
  }

  /** Reads a pattern, which must not be empty. */
  public Text parsePattern(byte[] pattern) {
    int[] symbols = parse(pattern);
    if (symbols.length == 0) {
      throw Failure.usage("a pattern is empty; give at least one symbol");
    }
    return Text.of(symbols);
  }

  /** Reads symbols as an input of this format would be read. */
  public int[] parse(byte[] pattern) {
    if (isBytes()) {
      return IntStream.range(0, pattern.length).map(i -> fold(pattern[i] & 0xff)).toArray();
    }
    IntArrayList symbols = new IntArrayList();
    try {
      new TokenParser(new ByteSource(pattern), this, symbols::add).parse();
    } catch (IOException e) {
      throw Failure.usage("'" + Label.of(pattern).chars() + "': " + e.getMessage());
    }
    return symbols.toIntArray();
  }

  /** Returns what goes between two symbols. */
  public String separator() {
    return switch (format) {
      case INTS -> ",";
      case WORDS -> " ";
      case LINES -> "\n";
      default -> "";
    };
  }

  /** Spells {@code [from, to)}. More than {@code limit} symbols are cut, and end in three dots. */
  public Label spell(Text text, int from, int to, int limit) {
    StringBuilder out = new StringBuilder();
    for (int i = from; i < to && i - from < limit; i++) {
      int symbol = text.symbolAt(i);
      out.append(i > from ? separator() : "");
      switch (format) {
        case INTS -> out.append(symbol);
        case WORDS, LINES -> out.append(token(symbol));
        default -> out.appendCodePoint(symbol);
      }
    }
    return new Label(out.append(to - from > limit ? "..." : "").toString(), isBytes());
  }

  private synchronized String token(int number) {
    return tokens.get(number);
  }
}
