package org.distinctsquares.experiments.suite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.succinct.IntArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsaAccessTest {
  @TempDir Path folder;

  @Test
  void theTimedQueryReadsTheSuffixArray() throws IOException {
    Queries.Query query = new CsaAccess().build(Fixtures.cell(folder, "csa", "8")).query();
    int[] sa = SuffixArrays.sa(Fixtures.TEXT);
    assertArrayEquals(sa, IntArray.of(sa.length, rank -> query.ask(rank, 0)).toArray());
  }
}
