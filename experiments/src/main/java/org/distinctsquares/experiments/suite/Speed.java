package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Programs;
import org.distinctsquares.experiments.run.Task;
import org.distinctsquares.index.SuffixArrays;

/** Whole processes that count the squares of each text, against the yardstick. */
final class Speed implements Experiment {
  static final String NAME = "speed";
  static final String SECTION = "Against the yardstick";

  /** Starts the variant of a user's program. */
  static final String PEER = "peer ";

  @Override
  public String name() {
    return NAME;
  }

  /** The repeats of a text alternate between programs, so that drift hits all alike. */
  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException, InterruptedException {
    Programs programs = bench.programs();
    for (TextFile text : bench.texts()) {
      List<String> lz = programs.squares("count --engine lz --threads 1", text);
      List<String> alone = programs.squares("count --threads 1", text);
      for (int repeat = 0; repeat < bench.scale().repeats(); repeat++) {
        tasks.add(Task.of(NAME, text, Counter.LZ, repeat, lz));
        tasks.add(Task.of(NAME, text, "suffix sorting", repeat, bench.command(NAME, text, "sa")));
        tasks.add(programs.yardstick(NAME, text, repeat));
        tasks.add(Task.of(NAME, text, Counter.AUTO, repeat, programs.squares("count", text)));
        tasks.add(Task.of(NAME, text, "auto, 1 thread", repeat, alone));
        for (Map.Entry<String, String> peer : programs.userPeers.entrySet()) {
          List<String> command = Programs.userPeer(peer.getValue(), text);
          tasks.add(Task.of(NAME, text, PEER + peer.getKey(), repeat, command));
        }
      }
    }
  }

  @Override
  public Result measure(Cell cell) {
    return Result.of("first_suffix", SuffixArrays.sa(cell.readText())[0]);
  }

  @Override
  public List<Section> sections(Selection all) {
    Selection speed = all.where("kind", NAME);
    DataTable time =
        table(
            speed,
            "speed",
            "Time to count the squares, in yardsticks",
            "The yardstick is libdivsufsort building only the suffix array of the same file."
                + " Times are whole processes, as medians of the repeats. Where there is no"
                + " yardstick they are seconds.",
            "yardstick, seconds");
    DataTable memory =
        table(
            speed,
            "memory",
            "Peak memory, in bytes per symbol",
            "Peak resident size of the process, with the text and the JVM.",
            "yardstick");
    for (Selection text : speed.groupBy("text")) {
      Selection yardstick = text.where("variant", Programs.YARDSTICK);
      List<Selection> cells =
          variants(speed).map(variant -> text.where("variant", variant)).toList();
      time.add(
          List.of(text.get("text"), yardstick.show("seconds", 2)),
          cells.stream().map(cell -> ratio(cell, yardstick, 2)));
      memory.add(
          List.of(text.get("text"), yardstick.showMemory()),
          cells.stream().map(Selection::showMemory));
    }
    return List.of(new Section(SECTION, List.of(time, memory), List.of()));
  }

  private static DataTable table(
      Selection speed, String id, String title, String caption, String yardstick) {
    List<String> headers = Stream.concat(Stream.of("text", yardstick), variants(speed)).toList();
    return new DataTable(id, title, caption, headers);
  }

  private static Stream<String> variants(Selection speed) {
    return speed.groupBy("variant").stream()
        .map(group -> group.get("variant"))
        .filter(variant -> !variant.equals(Programs.YARDSTICK))
        .sorted();
  }

  static String ratio(Selection cell, Selection yardstick, int decimals) {
    return yardstick.ok().isEmpty() && !cell.ok().isEmpty()
        ? cell.show("seconds", 2) + " s"
        : cell.show(cell.median("seconds") / yardstick.median("seconds"), decimals);
  }
}
