package org.distinctsquares.experiments.suite;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.distinctsquares.Text;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Programs;
import org.distinctsquares.experiments.run.Task;
import org.distinctsquares.online.OnlineSquares;
import org.distinctsquares.tree.Decoration;
import org.distinctsquares.tree.Mast;
import org.distinctsquares.tree.MastTopology;
import org.distinctsquares.tree.SuffixTree;

/** The suffix tree, the MAST, streaming and LPF in a small heap, as whole processes. */
final class Trees implements Experiment {
  private static final String NAME = "trees";
  private static final String TREE = "tree";
  private static final String HEAP = "heap";
  private static final String SMALL_HEAP = "-Xmx112m";

  /** The ways to the squares that build a tree. */
  enum Job {
    DECORATION,
    MAST,
    STREAM;

    Task task(String kind, Bench bench, TextFile text, int repeat) {
      return Task.of(kind, text, this, repeat, bench.command(NAME, text, name()));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void plan(Bench bench, List<Task> tasks) throws IOException, InterruptedException {
    Programs programs = bench.programs();
    TextFile text = bench.slowTexts(bench.scale().structures()).get(0);
    TextFile small = bench.slowTexts(bench.scale().smallHeapText()).get(0);
    List<String> lpf =
        programs.squares("array lpf --algorithm compressed-tree", small, "-o", "/dev/null");
    List<String> capped = Programs.withVariable("JAVA_OPTS=" + SMALL_HEAP, lpf);
    for (int repeat = 0; repeat < bench.scale().repeats(); repeat++) {
      for (Job job : Job.values()) {
        tasks.add(job.task(TREE, bench, text, repeat));
      }
      tasks.add(programs.yardstick(TREE, text, repeat));
      tasks.add(Task.of(HEAP, small, "compressed-tree LPF under " + SMALL_HEAP, repeat, capped));
      List<String> sdsl = programs.sdslTree(small);
      tasks.add(Task.of(HEAP, small, "sdsl-lite cst_sada, no LPF, files on disk", repeat, sdsl));
      tasks.add(programs.yardstick(HEAP, small, repeat));
    }
  }

  @Override
  public Result measure(Cell cell) {
    Text text = cell.readText();
    return switch (Job.valueOf(cell.variant())) {
      case DECORATION -> Result.of("squares", Decoration.of(SuffixTree.of(text)).size());
      case MAST -> {
        Decoration decoration = Decoration.of(SuffixTree.of(text));
        yield Result.of("squares", decoration.size())
            .with("nodes", Mast.of(MastTopology.of(decoration)).tree().nodeCount());
      }
      case STREAM -> {
        long[] count = {0};
        OnlineSquares online = new OnlineSquares((start, period) -> count[0]++);
        IntStream.range(0, text.length()).forEach(i -> online.append(text.symbolAt(i)));
        online.finish();
        yield Result.of("squares", count[0]);
      }
    };
  }

  @Override
  public List<Section> sections(Selection all) {
    DataTable table =
        new DataTable(
            "trees",
            "Trees, streaming and a small heap",
            "Whole processes, as above. The MAST includes its counts.",
            List.of("task", "text", "n", "seconds", "yardsticks", "bytes per symbol"));
    for (Selection group : List.of(all.where("kind", TREE), all.where("kind", HEAP))) {
      for (Selection cell : group.groupBy("variant")) {
        if (!cell.get("variant").equals(Programs.YARDSTICK)) {
          table.add(
              cell.get("variant"),
              cell.get("text"),
              cell.show("n", 0),
              cell.show("seconds", 1),
              Speed.ratio(cell, group.where("variant", Programs.YARDSTICK), 1),
              cell.showMemory());
        }
      }
    }
    return List.of(new Section(Speed.SECTION, List.of(table), List.of()));
  }
}
