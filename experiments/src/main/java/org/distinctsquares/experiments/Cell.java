package org.distinctsquares.experiments;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.distinctsquares.Algorithm1;
import org.distinctsquares.Engine;
import org.distinctsquares.Progress;
import org.distinctsquares.Squares;
import org.distinctsquares.Text;
import org.distinctsquares.csa.LpfAlgorithm;
import org.distinctsquares.csa.Sampling;
import org.distinctsquares.csa.SuccinctEngine;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.run.HeapMeter;
import org.distinctsquares.index.Lce;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.online.OnlineSquares;
import org.distinctsquares.succinct.BlockRmq;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Sized;
import org.distinctsquares.tree.Decoration;
import org.distinctsquares.tree.Mast;
import org.distinctsquares.tree.MastTopology;
import org.distinctsquares.tree.SuffixTree;
import org.openjdk.jmh.runner.RunnerException;

/** The cells that call the library. Each runs in a fresh JVM, and prints one RESULT line. */
final class Cell {

  /** After the colon is ε, or the SA sampling rate. */
  static final List<String> LPF_VARIANTS =
      List.of(
          "in-place",
          "plcp",
          "succinct-tree:1",
          "succinct-tree:0.25",
          "succinct-tree:0.0625",
          "compressed-tree:4",
          "compressed-tree:12",
          "compressed-tree:32");

  static final List<String> ENGINE_VARIANTS =
      List.of("runs", "lz", "lz-with-lce-index", "succinct");

  private Cell() {}

  static void run(List<String> arguments)
      throws IOException, InterruptedException, RunnerException {
    String kind = arguments.get(0);
    Result result =
        kind.equals("query")
            ? QueryBenchmarks.run(
                arguments.get(1), arguments.get(2), Integer.parseInt(arguments.get(3)))
            : measure(kind, read(arguments.get(1)), arguments.get(arguments.size() - 1));
    System.out.println(result.line());
  }

  /** Reads in pieces, since one large read would go through a native buffer of the same size. */
  static Text read(String file) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(Files.size(Path.of(file)))];
    try (InputStream in = new FileInputStream(file)) {
      for (int done = 0; done < bytes.length; done += 1 << 18) {
        in.readNBytes(bytes, done, Math.min(1 << 18, bytes.length - done));
      }
    }
    return Text.of(bytes);
  }

  static Result measure(String kind, Text text, String variant) throws InterruptedException {
    return switch (kind) {
      case "sa" -> Result.of("first_suffix", SuffixArrays.sa(text)[0]);
      case "lists" -> lists(text);
      case "lpf" -> lpf(text, variant);
      case "engine" -> {
        HeapMeter.Measured<Long> count =
            HeapMeter.measure(Squares.of(text).withThreads(1).withEngine(engine(variant))::count);
        yield Result.of(
            "squares",
            count.value(),
            "seconds",
            count.seconds(),
            "work_bits",
            8.0 * count.peakBytes() / text.length());
      }
      case "decoration" -> Result.of("squares", Decoration.of(SuffixTree.of(text)).size());
      case "mast" -> {
        Decoration decoration = Decoration.of(SuffixTree.of(text));
        yield Result.of(
            "squares",
            decoration.size(),
            "nodes",
            Mast.of(MastTopology.of(decoration)).tree().nodeCount());
      }
      case "stream" -> {
        long[] count = {0};
        OnlineSquares online = new OnlineSquares((start, period) -> count[0]++);
        IntStream.range(0, text.length()).forEach(i -> online.append(text.symbolAt(i)));
        online.finish();
        yield Result.of("squares", count[0]);
      }
      default -> throw new IllegalArgumentException("no such cell: " + kind);
    };
  }

  private static Result lists(Text text) {
    MessageDigest digest = TextFile.sha256();
    Squares.of(text)
        .list()
        .forEach(
            (start, period) -> digest.update((start + "\t" + period + "\n").getBytes(US_ASCII)));
    return Result.of(
        "squares_sha256",
        HexFormat.of().formatHex(digest.digest(), 0, 8),
        "runs",
        Squares.of(text).runs().size());
  }

  private static Result lpf(Text text, String variant) throws InterruptedException {
    String parameter = variant.substring(variant.indexOf(':') + 1);
    LpfAlgorithm algorithm =
        switch (variant.replaceAll(":.*", "")) {
          case "in-place" -> LpfAlgorithm.inPlace();
          case "plcp" -> LpfAlgorithm.plcp();
          case "succinct-tree" -> LpfAlgorithm.succinctTree(Double.parseDouble(parameter));
          default ->
              LpfAlgorithm.compressedTree(
                  new Sampling(Integer.parseInt(parameter), Sampling.DEFAULT.isaRate()));
        };
    HeapMeter.Measured<IntArray> lpf =
        HeapMeter.measure(() -> algorithm.compute(text, Progress.NONE));
    double n = text.length();
    double outputBits =
        lpf.value() instanceof Sized sized ? sized.space().bits() / n : Integer.SIZE;
    return Result.of(
        "seconds",
        lpf.seconds(),
        "work_bits",
        8 * lpf.peakBytes() / n,
        "output_bits",
        outputBits,
        "lpf_hash",
        Integer.toHexString(Arrays.hashCode(lpf.value().toArray())));
  }

  private static Engine engine(String variant) {
    return switch (variant) {
      case "runs" -> Engine.runs();
      case "lz" -> Engine.lz();
      case "succinct" -> new SuccinctEngine(Sampling.DENSE);
      default ->
          (search, sink) -> {
            IntArray lpf = IntArray.of(SuffixArrays.lpf(search.text()));
            Algorithm1.findSquares(Lce.of(search.text()), lpf, BlockRmq.of(lpf), sink);
          };
    };
  }
}
