package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeedTest {
  @TempDir Path folder;

  @Test
  void withoutAYardstickTimesAreSeconds() {
    Result cell =
        Result.of("kind", "speed", "text", "t", "status", "ok", "variant", "lz", "seconds", 3);
    Selection lz = new Selection(List.of(cell));
    assertEquals("1.50", Speed.ratio(lz, new Selection(List.of(cell.with("seconds", 2))), 2));
    assertEquals(
        "3.00 s", Speed.ratio(lz, new Selection(List.of(cell.with("status", "skipped"))), 2));
  }

  @Test
  void theSorterShowsTheLeastSuffix() throws IOException {
    Result result = new Speed().measure(Fixtures.cell(folder, "speed", "sa"));
    assertEquals(Fixtures.CONTENT.indexOf('#'), result.number("first_suffix"));
  }
}
