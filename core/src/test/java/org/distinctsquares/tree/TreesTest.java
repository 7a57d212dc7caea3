package org.distinctsquares.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Progress;
import org.distinctsquares.SquareList;
import org.distinctsquares.Squares;
import org.distinctsquares.Text;
import org.distinctsquares.TextCollection;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.junit.jupiter.api.Test;

class TreesTest {
  private static int greedy(int[] word, int[] pattern) {
    int count = 0;
    int free = 0;
    for (int position : BruteForce.occurrences(word, pattern)) {
      if (position >= free) {
        count++;
        free = position + pattern.length;
      }
    }
    return count;
  }

  private static SuffixTree tree(List<int[]> words) {
    return SuffixTree.of(
        TextCollection.of(words.stream().map(Words::text).toList()), Progress.NONE);
  }

  private static int[] label(Tree tree, int node, int length) {
    int index = tree.texts().indexAt(tree.start(node));
    int start = tree.start(node) - tree.texts().offset(index);
    return IntStream.range(start, start + length).map(tree.texts().text(index)::symbolAt).toArray();
  }

  private static void checkShape(Tree tree) {
    assertEquals(Tree.NONE, tree.parent(tree.root()));
    int edges = 0;
    for (int node = 0; node < tree.nodeCount(); node++) {
      for (int i = 0; i < tree.childCount(node); i++, edges++) {
        int child = tree.child(node, i);
        assertEquals(node, tree.parent(child));
        assertTrue(tree.depth(child) > tree.depth(node));
        assertArrayEquals(
            label(tree, node, tree.depth(node)), label(tree, child, tree.depth(node)));
      }
    }
    assertEquals(tree.nodeCount() - 1, edges);
    assertEquals(tree.texts().joined().length() + 1, tree.leafCount(tree.root()));
  }

  /** Maps each square to its first joined position, and the number of texts that have it. */
  private static Map<IntArrayList, int[]> squares(List<int[]> words) {
    Map<IntArrayList, int[]> squares = new HashMap<>();
    int offset = 0;
    for (int[] word : words) {
      SquareList own = BruteForce.squares(word);
      for (int i = 0; i < own.size(); i++) {
        IntArrayList square =
            BruteForce.slice(word, own.start(i), own.start(i) + 2 * own.period(i));
        squares.putIfAbsent(square, new int[] {offset + own.start(i), 0});
        squares.get(square)[1]++;
      }
      offset += word.length + 1;
    }
    return squares;
  }

  private static void check(List<int[]> words) {
    SuffixTree tree = tree(words);
    checkShape(tree);
    Map<IntArrayList, int[]> squares = squares(words);
    for (Decoration.Lists lists : Decoration.Lists.values()) {
      Decoration decoration = Decoration.of(tree, Squares.of(tree.texts().joined()), lists);
      assertEquals(squares.size(), decoration.size());
      for (IntArrayList square : squares.keySet()) {
        int[] lengths = decoration.lengthsAt(tree.locate(Text.of(square.toIntArray())));
        assertTrue(Arrays.binarySearch(lengths, square.size()) >= 0);
      }
    }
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
    MastTopology topology = MastTopology.of(decoration);
    Set<Integer> added = new HashSet<>();
    for (IntArrayList square : squares.keySet()) {
      int node = topology.locate(Text.of(Arrays.copyOf(square.toIntArray(), square.size() / 2)));
      assertEquals(square.size() / 2, topology.depth(node));
      added.add(node);
    }
    added.removeIf(node -> !topology.isAdded(node));
    assertEquals(added.size(), topology.nodeCount() - tree.nodeCount());
    checkCounts(words, Mast.of(topology));
  }

  private static void checkCounts(List<int[]> words, Mast full) {
    Mast minimal = full.minimal();
    checkShape(full.tree());
    checkShape(minimal.tree());
    for (int node = full.tree().suffixTree().nodeCount();
        node < minimal.tree().nodeCount();
        node++) {
      assertTrue(
          minimal.nonOverlapping(node) > minimal.nonOverlapping(minimal.tree().child(node, 0)));
    }
    Set<IntArrayList> patterns = new HashSet<>();
    for (int[] word : words) {
      for (int from = 0; from < word.length; from++) {
        for (int to = from + 1; to <= word.length; to++) {
          patterns.add(BruteForce.slice(word, from, to));
        }
        patterns.add(IntArrayList.of(word[from], word[0], 'b', from % 2 == 0 ? word[from] : 0));
      }
    }
    for (IntArrayList symbols : patterns) {
      int[] pattern = symbols.toIntArray();
      int expected = words.stream().mapToInt(word -> greedy(word, pattern)).sum();
      assertEquals(expected, full.nonOverlapping(Text.of(pattern)));
      assertEquals(expected, minimal.nonOverlapping(Text.of(pattern)));
      assertEquals(
          words.stream().mapToInt(word -> BruteForce.occurrences(word, pattern).length).sum(),
          full.occurrences(Text.of(pattern)));
    }
  }

  @Test
  void allShortWords() {
    Words.allShort(11, 6, word -> check(List.of(word)));
  }

  @Test
  void allShortCollections() {
    for (int length = 0; length <= 7; length++) {
      Words.ofLength(
          3,
          length,
          word ->
              check(
                  Arrays.stream(new String(word, 0, word.length).split("c", -1))
                      .map(Words::of)
                      .toList()));
    }
  }

  @Property(tries = 80, seed = "10")
  void randomCollections(@ForAll long seed) {
    int[] word = Words.random(seed, 150);
    int cut = word.length / 3;
    check(
        seed % 2 == 0
            ? List.of(word)
            : List.of(
                Arrays.copyOf(word, 2 * cut),
                Arrays.copyOfRange(word, cut, word.length),
                Words.random(~seed, 30)));
  }

  private static void checkEveryInnerNode(int[] word) {
    Mast mast = Mast.of(Words.text(word));
    Tree tree = mast.tree();
    for (int node = word.length + 1; node < tree.nodeCount(); node++) {
      if (node != tree.root()) {
        assertEquals(greedy(word, label(tree, node, tree.depth(node))), mast.nonOverlapping(node));
      }
    }
  }

  @Property(tries = 100, seed = "11")
  void countsOnLongerTexts(@ForAll long seed) {
    checkEveryInnerNode(Words.random(seed, 2500));
  }

  @Test
  void hardFamilies() {
    Words.hard(2500).forEach(TreesTest::checkEveryInnerNode);
    assertEquals(333_333, Mast.of(Text.of("a".repeat(1_000_000))).nonOverlapping(Text.of("aaa")));
  }

  @Test
  void theTwoFiguresOfThePaper() {
    SuffixTree tree = SuffixTree.of(Text.of("ababaaababa"));
    Decoration decoration = Decoration.of(tree);
    Mast mast = Mast.of(MastTopology.of(decoration));
    Map<String, String> nodes = new TreeMap<>();
    for (int node = 12; node < mast.tree().nodeCount(); node++) {
      int[] label = label(mast.tree(), node, mast.tree().depth(node));
      String mark = mast.tree().isAdded(node) ? "+" : Arrays.toString(decoration.lengthsAt(node));
      nodes.put(new String(label, 0, label.length), mast.nonOverlapping(node) + mark);
    }
    assertEquals(
        "{=12[], a=7[], aa=1[2], ab=4+, aba=2[], ababa=2[4], ba=4[], baba=2[4]}", nodes.toString());
  }

  @Test
  void thePapersTopologyIsNotAlwaysMinimal() {
    Mast mast = Mast.of(Text.of("abababababa"));
    Tree minimal = mast.minimal().tree();
    assertEquals(4, mast.tree().depth(mast.tree().locate(Text.of("abab"))));
    assertEquals(5, minimal.depth(minimal.locate(Text.of("abab"))));
  }
}
