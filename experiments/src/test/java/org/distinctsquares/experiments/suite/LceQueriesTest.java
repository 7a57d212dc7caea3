package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.distinctsquares.Text;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.queries.Inputs;
import org.distinctsquares.experiments.queries.Queries;
import org.distinctsquares.experiments.queries.Workload;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.index.Lce;
import org.distinctsquares.index.SuffixArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LceQueriesTest {
  @TempDir Path folder;

  @Test
  void scanningPassesTheCheck() {
    assertEquals("", Verdicts.fault(LceQueries.SEAM, Lce::scanning));
  }

  @Test
  void aStructureThatOnlyLooksForwardIsCaught() {
    Function<Text, Lce> forwardOnly =
        text ->
            new Lce() {
              @Override
              public int forward(int i, int j) {
                return Lce.scanning(text).forward(i, j);
              }

              @Override
              public int backward(int i, int j) {
                return 0;
              }
            };
    assertEquals(
        "on the text a, backward(1, 1) is 0, not 1", Verdicts.fault(LceQueries.SEAM, forwardOnly));
  }

  @Test
  void theTimedQueriesAreNeighbours() throws IOException {
    Cell cell = Fixtures.cell(folder, "lce", "compressed-tree");
    int[] sa = SuffixArrays.sa(Fixtures.TEXT);
    int[] plcp = SuffixArrays.plcp(Fixtures.TEXT, sa);
    Queries queries = new LceQueries().draw(cell, sa).get(Workload.LCE);
    Queries.Query lce = new LceQueries().build(cell, new Inputs(folder)).query(Workload.LCE);
    for (int query = 0; query < 1000; query++) {
      int i = queries.first(query);
      assertEquals(i == sa[0] ? sa.length - i : plcp[i], lce.ask(i, queries.second(query)));
    }
  }
}
