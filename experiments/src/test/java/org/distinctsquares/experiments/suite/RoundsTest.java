package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.queries.Contest;
import org.distinctsquares.experiments.queries.Workload;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.run.Programs;
import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void structuresMustGiveTheSameAnswersToTheSameQueries() {
    Result cell =
        Result.of("kind", Rounds.KIND, "status", "ok", "text", "t", "n", 9, "variant", "block")
            .with(
                Rounds.EXPERIMENT,
                "rmq",
                Rounds.INPUT,
                ArrayKind.LCP,
                "workload",
                Workload.WIDTH_10,
                Contest.ANSWERS,
                5);
    Result other = cell.with("variant", Programs.SDSL, Contest.ANSWERS, 6);
    assertFalse(Fixtures.report(cell, other).isClean());
    assertTrue(
        Fixtures.report(
                cell, other.with(Contest.ANSWERS, 5), other.with(Rounds.INPUT, ArrayKind.CONSTANT))
            .isClean());
  }
}
