package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Results;
import org.distinctsquares.experiments.run.Bench;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.experiments.run.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
  @TempDir Path folder;

  private static Set<String> variants(Stream<Result> cells) {
    return cells
        .map(cell -> cell.get("cell").split("/"))
        .filter(parts -> parts.length > 3)
        .map(parts -> parts[0] + "/" + parts[3])
        .collect(Collectors.toSet());
  }

  /** Otherwise a resumed run would measure them again under new names. */
  @Test
  void thePlanHasTheCellsOfThePublishedRun() throws Exception {
    Bench bench = Fixtures.bench(folder, Results.open(folder.resolve("results.txt")));
    List<Task> tasks = Experiments.plan(Experiments.parts(), bench);
    Set<String> published =
        new HashSet<>(
            variants(
                Results.open(Path.of("../docs/results/results.txt")).all().results().stream()));
    published.add("speed/peer mine");
    assertEquals(published, variants(tasks.stream().map(Task::identity)));
    assertEquals(tasks.size(), tasks.stream().map(Task::cell).distinct().count());
  }

  @Test
  void theReleasedPartsRemain() {
    assertTrue(
        Experiments.parts()
            .containsAll(
                List.of(
                    "answers", "speed", "sizes", "hard", "trees", "lpf", "engines", "queries")));
  }

  @Test
  void aCheckIsNeverAnsweredByATiming() throws Exception {
    Path file = Fixtures.text(folder).path();
    for (var cell : Map.of("lpf", "plcp", "lengths", "plain", "lce", "scanning").entrySet()) {
      Result verdict = Experiments.run(new Cell(cell.getKey(), file, cell.getValue(), 1, "", true));
      assertEquals(Set.of("texts"), verdict.fields().keySet());
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> Experiments.run(new Cell("csa", file, "8", 1, "", true)));
  }
}
