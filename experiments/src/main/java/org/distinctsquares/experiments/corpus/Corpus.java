package org.distinctsquares.experiments.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.distinctsquares.experiments.results.Result;

/** Finds, fetches or builds the texts, and cuts prefixes from them. */
public final class Corpus {
  public static final String STAND_INS = "stand-ins";
  public static final List<Result> EXPECTED = Result.fromResource("stand-ins.tsv");

  private final Path root;
  private final Path folder;
  private final Path work;
  private final Scale scale;

  public Corpus(Path root, Path folder, Path work, Scale scale) throws IOException {
    this.root = root;
    this.folder = Files.createDirectories(folder);
    this.work = work;
    this.scale = scale;
  }

  public List<TextFile> load(String corpus, String mirror)
      throws IOException, InterruptedException {
    List<TextFile> texts = new ArrayList<>();
    switch (corpus) {
      case PizzaChili.ORIGIN -> texts.addAll(PizzaChili.fetch(mirror, folder, PizzaChili.LENGTH));
      case STAND_INS -> {
        for (String name : EXPECTED.stream().map(row -> row.get("text")).distinct().toList()) {
          texts.add(standIn(name));
        }
      }
      case "hard" -> {
        for (HardFamily family : HardFamily.values()) {
          texts.add(
              write(
                  family.toString(),
                  "hard",
                  family.member(Collections.max(scale.hardSizes())).text()));
        }
      }
      case "synthetic" -> {
        texts.add(write("synthetic-dna", corpus, synthetic("ACGT", 40)));
        texts.add(
            write("synthetic-versions", corpus, synthetic("abcdefghijklmnopqrstuvwxyz \n", 4000)));
      }
      default -> texts.addAll(userFolder(Path.of(corpus)));
    }
    List<TextFile> cut = new ArrayList<>();
    for (TextFile text : texts) {
      cut.add(prefix(text, scale.longestText()));
    }
    return cut;
  }

  private TextFile standIn(String name) throws IOException, InterruptedException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)
        && new ProcessBuilder(
                    root.resolve("scripts/make-corpus").toString(),
                    folder.toAbsolutePath().toString(),
                    name)
                .inheritIO()
                .start()
                .waitFor()
            != 0) {
      throw new IOException(
          "cannot build the stand-in "
              + name
              + "; it needs Debian 12's packages, after apt-get update");
    }
    return TextFile.of(name, STAND_INS, file);
  }

  private static List<TextFile> userFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      throw new IOException(path + " is neither a corpus nor a folder; see --help");
    }
    List<TextFile> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (Files.size(file) > 0 && !name.startsWith(".")) {
          texts.add(TextFile.of(name, "user", file));
        }
      }
    }
    if (texts.isEmpty()) {
      throw new IOException(path + " has no texts");
    }
    return texts;
  }

  /** Seeded noise, mixed with copies of up to {@code longestCopy} symbols. */
  private static String synthetic(String letters, int longestCopy) {
    Random random = new Random(longestCopy);
    StringBuilder text = new StringBuilder(letters);
    while (text.length() < Scale.MIB) {
      random.ints(20, 0, letters.length()).forEach(letter -> text.append(letters.charAt(letter)));
      int source =
          text.length() - 1 - random.nextInt(Math.min(text.length(), 1 << random.nextInt(20)));
      for (int left = random.nextInt(longestCopy); left > 0; left--) {
        text.append(text.charAt(source++));
      }
    }
    return text.substring(0, Scale.MIB);
  }

  public TextFile write(String name, String origin, String content) throws IOException {
    return TextFile.of(
        name,
        origin,
        Files.writeString(
            work.resolve(origin + "." + name + "." + content.length()), content, ISO_8859_1));
  }

  public TextFile prefix(TextFile text, int length) throws IOException {
    if (text.length() <= length) {
      return text;
    }
    Path file = work.resolve("prefix." + text.name() + "." + length);
    try (InputStream in = Files.newInputStream(text.path());
        OutputStream out = Files.newOutputStream(file)) {
      copy(in, out, length);
    }
    return TextFile.of(text.name(), text.origin(), file);
  }

  public static void copy(InputStream in, OutputStream out, int length) throws IOException {
    for (int left = length; left > 0; left -= Scale.MIB) {
      out.write(in.readNBytes(Math.min(left, Scale.MIB)));
    }
  }
}
