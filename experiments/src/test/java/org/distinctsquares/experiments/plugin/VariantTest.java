package org.distinctsquares.experiments.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class VariantTest {
  @Test
  void namesMustBeFitForCellsAndTables() {
    assertEquals("ε", Variant.of("c++_2.0-b", "ε", 0.5, 1).parameter().orElseThrow().name());
    for (String name : List.of("", "8", "a b", "a:1", "a/b", "a\n")) {
      assertThrows(IllegalArgumentException.class, () -> Variant.of(name, 1));
      assertThrows(IllegalArgumentException.class, () -> Variant.of("a", name, 2, 1));
    }
    assertThrows(IllegalArgumentException.class, () -> Variant.of("a", "s", Double.NaN, 1));
  }
}
