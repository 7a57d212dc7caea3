package org.distinctsquares.experiments.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
  @TempDir Path folder;

  @Test
  void aPeerWhoseDriverDoesNotCompileIsSkippedWithANote() throws Exception {
    Results results = Results.open(folder.resolve("results.txt"));
    Task task =
        new Programs(folder, folder, List.of(), results)
            .yardstick("speed", Fixtures.text(folder), 0);
    assertEquals(List.of(), task.command());
    assertEquals(Result.of(), task.reader().apply(List.of("12")));
    assertTrue(results.get("peer/libdivsufsort").get("note").startsWith("skipped"));
  }
}
