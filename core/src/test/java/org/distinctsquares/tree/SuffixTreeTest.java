package org.distinctsquares.tree;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SuffixTreeTest {
  private static void check(List<int[]> words) {
    TreeCases.checkShape(TreeCases.tree(words));
  }

  @Test
  void allShortCollections() {
    TreeCases.allShort(SuffixTreeTest::check);
  }

  @Property(tries = 80, seed = "10")
  void randomCollections(@ForAll long seed) {
    check(TreeCases.random(seed));
  }
}
