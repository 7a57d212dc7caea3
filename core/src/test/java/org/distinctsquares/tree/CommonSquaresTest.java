package org.distinctsquares.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.SquareList;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class CommonSquaresTest {
  private static void check(List<int[]> words) {
    SuffixTree tree = TreeCases.tree(words);
    Map<IntArrayList, int[]> squares = TreeCases.squares(words);
    Decoration decoration = Decoration.of(tree);
    for (int count = 1; count <= words.size() + 1; count++) {
      int least = count;
      SquareList expected =
          SquareList.collect(
              sink ->
                  squares.forEach(
                      (square, found) -> {
                        if (found[1] >= least) {
                          sink.accept(found[0], square.size() / 2);
                        }
                      }));
      assertEquals(
          expected,
          count == words.size()
              ? CommonSquares.inAll(decoration)
              : CommonSquares.inAtLeast(decoration, count));
    }
  }

  @Test
  void allShortCollections() {
    TreeCases.allShort(CommonSquaresTest::check);
  }

  @Property(tries = 80, seed = "10")
  void randomCollections(@ForAll long seed) {
    check(TreeCases.random(seed));
  }

  @Test
  void textsOfOneMemberCountOnce() {
    Decoration decoration =
        Decoration.of(
            TreeCases.tree(Stream.of("aacc", "aabb", "bb", "cc").map(Words::of).toList()));
    assertEquals(3, CommonSquares.inAtLeast(decoration, 2).size());
    assertEquals(
        "[(2, 1), (7, 1)]", CommonSquares.inAtLeast(decoration, 2, text -> text / 2).toString());
  }
}
