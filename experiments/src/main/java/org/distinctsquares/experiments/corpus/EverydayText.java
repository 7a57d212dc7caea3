package org.distinctsquares.experiments.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Seeded texts of low entropy, of kinds that people really have. */
public enum EverydayText {
  /** A service log that nearly always has the same line. */
  LOG(EverydayText::log),
  /** A mask or a bitmap, with one byte in 200 set. */
  SPARSE(EverydayText::sparse),
  /** A five-base satellite with 2% of its bases drawn again. */
  MICROSATELLITE(EverydayText::microsatellite),
  /** A six-base satellite with a substitution, insertion or deletion every 100 bases. */
  INDELS(EverydayText::indels),
  /** A thermometer that is read 40 times as often as it changes. */
  SENSOR(EverydayText::sensor),
  /** Rows of 2,000 genotypes, in which most variants are rare. */
  GENOTYPES(EverydayText::genotypes),
  /** Three nested loops whose trip counts now and then differ. */
  TRACE(EverydayText::trace),
  /** Every version of a 40 KB page, with small edits and reverts, like the paper's einstein. */
  REVISIONS(EverydayText::revisions),
  /** Sixteen genomes that differ in one base each. */
  NEAR_COPIES(EverydayText::nearCopies);

  public static final String ORIGIN = "everyday";

  private interface Generator {
    /** Appends at least {@code size} characters. */
    void fill(StringBuilder text, int size, Random random);
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  private final Generator generator;

  EverydayText(Generator generator) {
    this.generator = generator;
  }

  /** Returns {@code size} characters, one a byte, that are the same in every run. */
  public String generate(int size) {
    StringBuilder text = new StringBuilder(size);
    generator.fill(text, size, new Random(7));
    return text.substring(0, size);
  }

  /** Returns the distance to the next of events that come at random, {@code mean} apart. */
  private static int gap(Random random, double mean) {
    return (int) (-mean * Math.log(1 - random.nextDouble()));
  }

  private static char base(Random random) {
    return "ACGT".charAt(random.nextInt(4));
  }

  private static void log(StringBuilder text, int size, Random random) {
    while (text.length() < size) {
      text.append(
          switch (random.nextInt(203)) {
            case 0 -> "INFO flushed\n";
            case 1, 2 -> "WARN retrying connection\n";
            default -> "INFO heartbeat ok\n";
          });
    }
  }

  private static void sparse(StringBuilder text, int size, Random random) {
    while (text.length() < size) {
      text.append("\0".repeat(gap(random, 200))).append('\1');
    }
  }

  private static void microsatellite(StringBuilder text, int size, Random random) {
    text.append("GGAAT".repeat(size / 5 + 1));
    for (int i = gap(random, 50); i < size; i += 1 + gap(random, 50)) {
      text.setCharAt(i, base(random));
    }
  }

  private static void indels(StringBuilder text, int size, Random random) {
    for (int phase = 0; text.length() < size; ) {
      for (int left = 1 + gap(random, 100); left > 0; left--) {
        text.append("TTAGGG".charAt(phase++ % 6));
      }
      // A substitution is an insertion and a deletion together.
      int edit = random.nextInt(3);
      if (edit != 0) {
        text.append(base(random));
      }
      if (edit != 1) {
        phase++;
      }
    }
  }

  private static void sensor(StringBuilder text, int size, Random random) {
    for (int tenths = 200; text.length() < size; ) {
      text.append((tenths / 10 + "." + tenths % 10 + "\n").repeat(1 + gap(random, 40)));
      tenths = Math.max(140, Math.min(260, tenths + (random.nextBoolean() ? 1 : -1)));
    }
  }

  private static void genotypes(StringBuilder text, int size, Random random) {
    List<String> variants = List.of("0|1", "1|0", "1|1");
    String[] row = new String[2000];
    for (int position = 0; text.length() < size; ) {
      position += 1 + random.nextInt(200);
      double meanGap = 1 / (0.3 * Math.pow(random.nextDouble(), 8) + 0.0005);
      Arrays.fill(row, "0|0");
      for (int i = gap(random, meanGap); i < row.length; i += 1 + gap(random, meanGap)) {
        row[i] = variants.get(random.nextInt(variants.size()));
      }
      text.append(position).append('\t').append(String.join("\t", row)).append('\n');
    }
  }

  private static void trace(StringBuilder text, int size, Random random) {
    IntUnaryOperator trips =
        usual -> random.nextInt(10) > 0 ? usual : 1 + random.nextInt(2 * usual);
    while (text.length() < size) {
      text.append("OPEN");
      for (int rows = trips.applyAsInt(20); rows > 0; rows--) {
        text.append("row");
        for (int cells = trips.applyAsInt(8); cells > 0; cells--) {
          text.append('<').append("lm+s".repeat(trips.applyAsInt(12))).append('>');
        }
        text.append(';');
      }
      text.append('\n');
    }
  }

  private static void revisions(StringBuilder text, int size, Random random) {
    List<String> words = Stream.generate(() -> word(random)).limit(2000).toList();
    IntFunction<String> phrase =
        count ->
            String.join(" ", random.ints(count, 0, words.size()).mapToObj(words::get).toList());
    String page = phrase.apply(6000);
    for (String previous = page; text.length() < size; text.append(page)) {
      int at = random.nextInt(page.length());
      String next =
          random.nextDouble() < 0.15
              ? previous
              : new StringBuilder(page)
                  .replace(at, at + random.nextInt(30), phrase.apply(random.nextInt(6)))
                  .toString();
      previous = page;
      page = next;
    }
  }

  private static String word(Random random) {
    int[] letters =
        random.ints(2 + random.nextInt(8), 0, 16).map("etaoinshrdlucmfw"::charAt).toArray();
    return new String(letters, 0, letters.length);
  }

  private static void nearCopies(StringBuilder text, int size, Random random) {
    StringBuilder genome = new StringBuilder();
    while (genome.length() <= size / 16) {
      genome.append(base(random));
    }
    while (text.length() < size) {
      text.append(genome).setCharAt(text.length() - 1 - random.nextInt(genome.length()), 'N');
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
