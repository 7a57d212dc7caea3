package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.run.Cell;
import org.distinctsquares.succinct.IntArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LengthSizesTest {
  @TempDir Path folder;

  @Test
  void theMeasuresAreThoseOfTheManualsExample() throws IOException {
    Cell cell = Fixtures.cell(folder, "repetitiveness", "sizes");
    Files.writeString(cell.file(), "ababaaababa");
    Result result = new LengthSizes().measure(cell);
    assertEquals(
        List.of(7.0, 2.0, 5.0),
        Stream.of("bwt_runs", "delta", "irreducible_lpf").map(result::number).toList());
    assertEquals(
        LpfConstruction.hash(IntArray.of(0, 0, 3, 2, 1, 2, 5, 4, 3, 2, 1)).get("lpf_hash"),
        result.get("lpf_hash"));
  }

  @Test
  void onlyTheSparseFormShrinksOnARepetitiveText() throws IOException {
    Cell cell = Fixtures.cell(folder, "repetitiveness", "sizes");
    Files.writeString(cell.file(), "the same line\n".repeat(5000));
    Result result = new LengthSizes().measure(cell);
    for (String array : List.of("lpf", "plcp")) {
      assertTrue(result.number(array + "_dense_bits") > 140_000);
      assertTrue(result.number(array + "_sparse_bits") < 7000);
    }
  }
}
