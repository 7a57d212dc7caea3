package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.HeapMeter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one structure on its queries, as the sdsl-lite driver does. */
@State(Scope.Thread)
public class QueryBenchmark {
  /** No path or name has this character. */
  private static final String SEPARATOR = "\0";

  /** The words of the cell. */
  @Param("")
  public String words;

  /** Where the forked JVM leaves the structure's size in bits. */
  @Param("")
  public String sizeFile;

  private int[] firsts;
  private int[] seconds;
  private Queries.Query structure;
  private int next;

  static Result run(Cell cell) throws IOException {
    Path sizeFile = Files.createTempFile("size", ".txt");
    try {
      Options options =
          new OptionsBuilder()
              .include(QueryBenchmark.class.getName())
              .param("words", String.join(SEPARATOR, cell.words()))
              .param("sizeFile", sizeFile.toString())
              .mode(Mode.AverageTime)
              .timeUnit(TimeUnit.NANOSECONDS)
              .forks(1)
              .jvmArgsAppend(HeapMeter.JVM_FLAG)
              .warmupIterations(3)
              .warmupTime(TimeValue.milliseconds(cell.roundMillis()))
              .measurementIterations(5)
              .measurementTime(TimeValue.milliseconds(cell.roundMillis()))
              .timeout(TimeValue.hours(1))
              .shouldFailOnError(true)
              .verbosity(VerboseMode.SILENT)
              .build();
      var time = new Runner(options).runSingle().getPrimaryResult();
      double bits = Double.parseDouble(Files.readString(sizeFile)) / Files.size(cell.file());
      return Result.of("structure", cell.experiment(), "variant", cell.variant(), "bits", bits)
          .with("nanos", time.getScore(), "error", time.getScoreError());
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + e.getMessage(), e);
    } finally {
      Files.delete(sizeFile);
    }
  }

  /** Builds the structure and draws the queries. */
  @Setup(Level.Trial)
  public void build() throws IOException {
    Cell cell = Cell.parse(List.of(words.split(SEPARATOR, -1)));
    QueryExperiment.Subject subject =
        ((QueryExperiment) Experiments.named(cell.experiment())).build(cell);
    structure = subject.query();
    firsts = subject.queries().firsts;
    seconds = subject.queries().seconds;
    Files.writeString(Path.of(sizeFile), Long.toString(subject.bits()));
  }

  /** Makes the next query. */
  @Benchmark
  public int query() {
    next = (next + 1) & (Queries.COUNT - 1);
    return structure.ask(firsts[next], seconds[next]);
  }
}
