package org.distinctsquares.experiments.run;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.Text;

/**
 * What a fresh JVM is asked to measure. It prints the answer as one RESULT line.
 *
 * @param experiment the name of the experiment that knows how
 * @param pluginJar where the variant comes from, or the empty string for one of ours
 * @param isCheck whether to check the variant's answers in place of timing it
 */
public record Cell(
    String experiment,
    Path file,
    String variant,
    int roundMillis,
    String pluginJar,
    boolean isCheck) {
  /** The first argument of such a JVM. */
  public static final String COMMAND = "cell";

  private static final int PIECE = 1 << 18;

  public static Cell parse(List<String> words) {
    return new Cell(
        words.get(1),
        Path.of(words.get(2)),
        words.get(3),
        Integer.parseInt(words.get(4)),
        words.get(5),
        Boolean.parseBoolean(words.get(6)));
  }

  public List<String> words() {
    return Stream.of(COMMAND, experiment, file, variant, roundMillis, pluginJar, isCheck)
        .map(Object::toString)
        .toList();
  }

  public Cell from(PluginJar jar, boolean check) {
    return new Cell(experiment, file, variant, roundMillis, jar.path().toString(), check);
  }

  /** Reads in pieces, since one large read would go through a native buffer of the same size. */
  public Text readText() {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] bytes = new byte[Math.toIntExact(Files.size(file))];
      for (int done = 0; done < bytes.length; done += PIECE) {
        in.readNBytes(bytes, done, Math.min(PIECE, bytes.length - done));
      }
      return Text.of(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
