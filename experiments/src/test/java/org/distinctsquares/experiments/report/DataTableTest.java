package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DataTableTest {
  @Test
  void tablesEscapeTheirCells() {
    DataTable table = new DataTable("t", "", "", List.of("σ", "n"));
    table.add("=a_b,\"<|", "1,000");
    assertEquals("σ,n\n\"'=a_b,\"\"<|\",1000\n", table.csv());
    assertTrue(
        table.latex().contains("{@{}lr@{}}\n\\toprule\n$\\sigma$ & n \\\\\n\\midrule\n=a\\_b"));
    assertTrue(table.markdown().contains("&lt;\\| | 1,000 |"));
    assertTrue(table.html().contains("&quot;&lt;|"));
  }
}
