package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.distinctsquares.cli.input.Format;
import org.distinctsquares.cli.input.Input;
import org.distinctsquares.cli.input.InputReader;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.ReadSettings;
import org.distinctsquares.cli.input.RecordCollector;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Failure;

/** A Jazzer target for the readers. The first byte picks the format, and the rest is the input. */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  /** Throws if reading or printing ends in anything but a {@link Failure}. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    if (bytes.length == 0) {
      return;
    }
    Format format = bytes[0] < 0 ? Format.AUTO : Format.values()[bytes[0] % Format.values().length];
    Console console =
        new Console(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), false);
    InputReader reader =
        new InputReader(new ReadSettings(format, null, true, false, 1 << 16, null, false), console);
    Consumer<NamedText> print =
        record -> {
          String shown =
              record.name().escaped()
                  + record.notation().spell(record.text(), 0, record.text().length(), 64).escaped();
          if (shown.chars().anyMatch(Character::isISOControl)) {
            throw new AssertionError("a control character got through");
          }
        };
    try {
      reader.read(
          Input.ofStream(new ByteArrayInputStream(bytes, 1, bytes.length - 1)),
          new RecordCollector(print, length -> {}));
    } catch (Failure e) {
      if (e.exitCode() != 1 || !e.getMessage().startsWith("standard input: ")) {
        throw e;
      }
    }
  }
}
