package org.distinctsquares.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.csa.CompressedSuffixArray;
import org.distinctsquares.csa.CompressedSuffixTree;
import org.distinctsquares.csa.Sampling;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.run.HeapMeter;
import org.distinctsquares.index.Lce;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.succinct.BlockRmq;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Rmq;
import org.distinctsquares.succinct.SelectKind;
import org.distinctsquares.succinct.Sized;
import org.distinctsquares.succinct.SuccinctLengths;
import org.distinctsquares.succinct.SuccinctRmq;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one structure on a million independent random queries, as the sdsl-lite driver does. */
@State(Scope.Thread)
public class QueryBenchmarks {
  /** Each is a structure, a colon and a variant. */
  static final List<String> SUBJECTS =
      List.of(
          "lengths:plain",
          "lengths:lpf-simple",
          "lengths:lpf-select9",
          "lengths:lpf-hinted",
          "lengths:plcp-simple",
          "rmq:block",
          "rmq:succinct",
          "rmq-short:block",
          "rmq-short:succinct",
          "csa:8",
          "csa:32",
          "csa:128",
          "lce:scanning",
          "lce:suffix-array",
          "lce:compressed-tree");

  private static final int QUERIES = 1 << 20;

  /** The text. */
  @Param("")
  public String file;

  /** One of {@link #SUBJECTS}. */
  @Param("")
  public String subject;

  /** Where the forked JVM leaves the structure's bits per symbol. */
  @Param("")
  public String sizeFile;

  private final int[] firsts = new int[QUERIES];
  private final int[] seconds = new int[QUERIES];
  private IntBinaryOperator structure;
  private long bits;
  private int next;

  static Result run(String file, String subject, int roundMillis)
      throws IOException, RunnerException {
    Path sizeFile = Files.createTempFile("size", ".txt");
    try {
      Options options =
          new OptionsBuilder()
              .include(QueryBenchmarks.class.getName())
              .param("file", file)
              .param("subject", subject)
              .param("sizeFile", sizeFile.toString())
              .mode(Mode.AverageTime)
              .timeUnit(TimeUnit.NANOSECONDS)
              .forks(1)
              .warmupIterations(3)
              .warmupTime(TimeValue.milliseconds(roundMillis))
              .measurementIterations(5)
              .measurementTime(TimeValue.milliseconds(roundMillis))
              .timeout(TimeValue.hours(1))
              .shouldFailOnError(true)
              .verbosity(VerboseMode.SILENT)
              .build();
      RunResult run = new org.openjdk.jmh.runner.Runner(options).runSingle();
      String[] names = subject.split(":", 2);
      return Result.of(
          "structure",
          names[0],
          "variant",
          names[1],
          "bits",
          Double.parseDouble(Files.readString(sizeFile)),
          "nanos",
          run.getPrimaryResult().getScore(),
          "error",
          run.getPrimaryResult().getScoreError());
    } finally {
      Files.delete(sizeFile);
    }
  }

  /** Builds the structure and draws the queries. */
  @Setup(Level.Trial)
  public void build() throws IOException {
    Text text = Cell.read(file);
    int n = text.length();
    Random random = new Random(1);
    Arrays.setAll(firsts, i -> random.nextInt(n));
    Arrays.setAll(seconds, i -> random.nextInt(n));
    String[] names = subject.split(":", 2);
    structure =
        switch (names[0]) {
          case "lengths" -> lengths(text, names[1]);
          case "csa" -> {
            int rate = Integer.parseInt(names[1]);
            CompressedSuffixArray csa =
                sized(CompressedSuffixArray.of(text, new Sampling(rate, 2 * rate), Progress.NONE));
            yield (i, j) -> csa.sa(i);
          }
          case "lce" -> lce(text, names[1]);
          default -> rmq(text, names[1], names[0].endsWith("short"));
        };
    Files.writeString(Path.of(sizeFile), Double.toString((double) bits / n));
  }

  private <T extends Sized> T sized(T built) {
    bits = built.space().bits();
    return built;
  }

  private IntBinaryOperator lengths(Text text, String variant) {
    int[] values =
        variant.startsWith("plcp")
            ? SuffixArrays.plcp(text, SuffixArrays.sa(text))
            : SuffixArrays.lpf(text);
    if (variant.equals("plain")) {
      bits = (long) Integer.SIZE * values.length;
      return (i, j) -> values[i];
    }
    SelectKind kind =
        SelectKind.valueOf(variant.substring(variant.indexOf('-') + 1).toUpperCase(Locale.ROOT));
    SuccinctLengths lengths = sized(SuccinctLengths.of(IntArray.of(values), kind));
    return (i, j) -> lengths.get(i);
  }

  /** On LCP. The block RMQ needs the array, so its size includes that. */
  private IntBinaryOperator rmq(Text text, String variant, boolean shortRanges) {
    IntArray lcp = IntArray.of(SuffixArrays.lcp(text, SuffixArrays.sa(text)));
    int n = lcp.length();
    Rmq rmq = variant.equals("block") ? sized(BlockRmq.of(lcp)) : sized(SuccinctRmq.of(lcp));
    bits += variant.equals("block") ? (long) Integer.SIZE * n : 0;
    return shortRanges
        ? (i, j) -> rmq.argMin(i, Math.min(n, i + 1 + j % 1000))
        : (i, j) -> rmq.argMin(Math.min(i, j), Math.max(i, j) + 1);
  }

  /** On lexicographic neighbours, since random pairs differ at once. The text counts if needed. */
  private IntBinaryOperator lce(Text text, String variant) {
    drawNeighbours(SuffixArrays.sa(text));
    long before = HeapMeter.liveBytes();
    boolean compressed = variant.equals("compressed-tree");
    Lce lce =
        compressed
            ? CompressedSuffixTree.extensions(text, Sampling.DEFAULT)
            : variant.equals("scanning") ? Lce.scanning(text) : Lce.of(text);
    bits = Byte.SIZE * (HeapMeter.liveBytes() - before + (compressed ? 0 : text.length()));
    return lce::forward;
  }

  private void drawNeighbours(int[] sa) {
    Arrays.setAll(seconds, i -> sa[Math.max(0, firsts[i] - 1)]);
    Arrays.setAll(firsts, i -> sa[firsts[i]]);
  }

  /** Makes the next query. */
  @Benchmark
  public int query() {
    next = (next + 1) & (QUERIES - 1);
    return structure.applyAsInt(firsts[next], seconds[next]);
  }
}
