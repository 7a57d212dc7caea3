package org.distinctsquares.experiments.queries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.distinctsquares.experiments.results.Quartiles;
import org.distinctsquares.experiments.results.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The entrants are scripts that state a fixed time for each query, so nothing here is timed. */
class ContestTest {
  @TempDir Path folder;

  /** Answers every query with 2, and logs its name for each request. */
  private Entrant entrant(String name, String rival, String workloads, int nanos) {
    String script =
        "echo 64 %s; while read -r w first count; do echo %s >>\"$1\"; echo $((count * %d)) $((count * 2)); done"
            .formatted(workloads, name, nanos);
    return new Entrant(
        name, rival, List.of("sh", "-c", script, "entrant", folder.resolve("log").toString()), 0);
  }

  private Selection run(int forks, Entrant... entrants) throws Exception {
    Queries queries = Queries.positions(9);
    Contest contest =
        new Contest(
            List.of(entrants),
            new Inputs(folder),
            Map.of(Workload.SA, queries, Workload.LOCATE, queries));
    return new Selection(
        contest.run(forks, 1).stream().map(result -> result.with("status", "ok")).toList());
  }

  @Test
  void speedUpsComeFromThePairedRoundsOfEveryFork() throws Exception {
    Selection all =
        run(2, entrant("ours", "peer", "SA LOCATE", 1000), entrant("peer", "peer", "SA", 2500));
    Selection sa = all.where("variant", "ours").where("workload", Workload.SA);
    assertEquals(
        String.join(",", Collections.nCopies(2 * Contest.ROUNDS, "2.5")),
        sa.get(Contest.SPEED_UPS));
    assertEquals("64", sa.get("total_bits"));
    assertEquals("512", sa.get(Contest.ANSWERS));
    Selection locate = all.where("workload", Workload.LOCATE);
    assertEquals(new Quartiles(500, 500, 500), locate.quartiles(Contest.NANOS));
    assertEquals("", locate.get(Contest.SPEED_UPS));
    assertEquals("", all.where("variant", "peer").get(Contest.SPEED_UPS));
  }

  @Test
  void roundsAlternateAndTakeTurnsToStart() throws Exception {
    run(1, entrant("a", "b", "SA", 1000), entrant("b", "b", "SA", 1000));
    // Each gives a sample first, and a round is two requests.
    String order = String.join("", Files.readAllLines(folder.resolve("log"))).substring(2);
    assertEquals("aabbbbaa".repeat(Contest.ROUNDS).substring(0, 4 * Contest.ROUNDS), order);
  }

  @Test
  void anEntrantThatEndsEarlyIsNamed() {
    Entrant broken = new Entrant("broken", "a", List.of("false"), 0);
    IOException e =
        assertThrows(IOException.class, () -> run(1, entrant("a", "a", "SA", 1), broken));
    assertTrue(e.getMessage().contains("the process of broken ended early"));
  }
}
