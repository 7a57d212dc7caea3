package org.distinctsquares.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TableLayoutTest {
  @Test
  void everyColumnIsShownAndEveryPartFitsThePage() {
    for (DataTable table : Samples.tables()) {
      Set<Integer> shown = new HashSet<>();
      for (TableLayout part : TableLayout.of(table)) {
        double width = part.widths().stream().mapToDouble(w -> w + part.gap()).sum() - part.gap();
        assertTrue(width <= TableLayout.PAGE_WIDTH, table.id);
        assertEquals(0, part.columns().get(0));
        shown.addAll(part.columns());
      }
      assertEquals(table.headers().size(), shown.size());
    }
  }

  @Test
  void typeShrinksBeforeATableIsSplit() {
    assertEquals(9, TableLayout.of(Samples.table(4, 3, "bits", "1,234.5")).get(0).font().size());
    List<TableLayout> wide =
        TableLayout.of(Samples.table(10, 3, "peak bits per symbol", "1,234.5"));
    assertEquals(1, wide.size());
    assertTrue(wide.get(0).font().size() < 9);
  }
}
