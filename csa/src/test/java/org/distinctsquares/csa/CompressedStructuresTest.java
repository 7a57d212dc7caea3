package org.distinctsquares.csa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distinctsquares.Progress;
import org.distinctsquares.SquareList;
import org.distinctsquares.Squares;
import org.distinctsquares.Text;
import org.distinctsquares.index.Lce;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.oracle.BruteForce;
import org.distinctsquares.oracle.Words;
import org.distinctsquares.tree.SuffixTree;
import org.junit.jupiter.api.Test;

class CompressedStructuresTest {
  private static void checkArray(int[] word, CompressedSuffixArray csa, Random random) {
    int n = word.length;
    int[] sa = BruteForce.sa(word);
    int[] isa = SuffixArrays.isa(sa);
    for (int rank = 0; rank < n; rank++) {
      assertEquals(sa[rank], csa.sa(rank));
      assertEquals(rank, csa.isa(sa[rank]));
      assertEquals(sa[rank] == 0 ? -1 : isa[sa[rank] - 1], csa.lf(rank));
      assertEquals(rank, csa.psi(csa.lf(rank)));
    }
    assertArrayEquals(word, csa.extract(0, n));
    for (int trial = 0; trial < 10; trial++) {
      int from = random.nextInt(n + 1);
      int[] pattern =
          Arrays.copyOfRange(word, from, from + random.nextInt(Math.min(6, n - from) + 1));
      assertArrayEquals(pattern, csa.extract(from, from + pattern.length));
      if (trial % 2 == 0 && pattern.length > 0) {
        pattern[0] = 'b';
      }
      assertArrayEquals(BruteForce.occurrences(word, pattern), csa.locate(Text.of(pattern)));
      assertEquals(BruteForce.occurrences(word, pattern).length, csa.count(Text.of(pattern)));
    }
  }

  /** Walks the compressed tree beside the plain one, which has its own test against brute force. */
  private static void checkTree(int[] word, CompressedSuffixTree tree) {
    SuffixTree plain = SuffixTree.of(Text.of(word));
    long[] twins = new long[plain.nodeCount()];
    for (int node = plain.root(); node >= 0; node--) {
      long twin = twins[node];
      assertEquals(plain.depth(node), tree.stringDepth(twin));
      assertEquals(plain.leafCount(node), tree.leafCount(twin));
      long child = tree.firstChild(twin);
      for (int i = 0; i < plain.childCount(node); i++, child = tree.nextSibling(child)) {
        assertEquals(twin, tree.parent(child));
        twins[plain.child(node, i)] = child;
      }
      assertEquals(CompressedSuffixTree.NONE, child);
      long link = tree.suffixLink(twin);
      assertEquals(Math.max(0, plain.depth(node) - 1), tree.stringDepth(link));
      if (plain.depth(node) > 1) {
        assertEquals(link, tree.lca(link, tree.leafAt(plain.start(node) + 1)));
      }
    }
    IntArrayList visited = new IntArrayList();
    tree.forEachLeafInTextOrder(leaf -> visited.add(tree.position(leaf)));
    assertArrayEquals(IntStream.range(0, word.length).toArray(), visited.toIntArray());
  }

  private static void check(int[] word, long seed) {
    Random random = new Random(seed);
    Sampling sampling =
        new Sampling(
            1 + random.nextInt(1 << random.nextInt(7)), 1 + random.nextInt(1 << random.nextInt(7)));
    Text text = Words.text(word);
    CompressedSuffixTree tree = CompressedSuffixTree.of(text, sampling, Progress.NONE);
    checkArray(word, tree.suffixArray(), random);
    checkTree(word, tree);
    Lce lce = CompressedSuffixTree.extensions(text, sampling);
    for (int trial = 0; trial < 10; trial++) {
      int i = random.nextInt(word.length + 1);
      int j = random.nextInt(word.length + 1);
      assertEquals(BruteForce.lce(word, i, j), tree.lce(i, j));
      assertEquals(BruteForce.lce(word, i, j), lce.forward(i, j));
      assertEquals(Lce.scanning(text).backward(i, j), lce.backward(i, j));
    }
    checkAlgorithms(
        text, sampling, 1.0 / sampling.saRate(), BruteForce.lpf(word), BruteForce.squares(word));
  }

  private static void checkAlgorithms(
      Text text, Sampling sampling, double epsilon, int[] lpf, SquareList squares) {
    for (LpfAlgorithm algorithm :
        List.of(
            LpfAlgorithm.inPlace(),
            LpfAlgorithm.plcp(),
            LpfAlgorithm.succinctTree(epsilon),
            LpfAlgorithm.compressedTree(sampling))) {
      assertArrayEquals(lpf, algorithm.compute(text, Progress.NONE).toArray());
    }
    assertEquals(squares, Squares.of(text).withEngine(new SuccinctEngine(sampling)).list());
  }

  @Test
  void allShortWords() {
    Words.allShort(10, 6, word -> check(word, Arrays.hashCode(word)));
  }

  @Property(tries = 150, seed = "13")
  void randomTexts(@ForAll long seed) {
    check(Words.random(seed, 700), ~seed);
  }

  @Test
  void hardFamiliesAndLargeAlphabetsAcrossBatches() {
    List<int[]> words = new ArrayList<>(Words.hard(70_000));
    words.add(new Random(1).ints(70_000, 0, 4).toArray());
    words.add(new Random(2).ints(70_000, -2000, 2000).map(i -> i * 1_000_003).toArray());
    for (int[] word : words) {
      Text text = Words.text(word);
      checkAlgorithms(
          text, Sampling.DEFAULT, 0.25, SuffixArrays.lpf(text), Squares.of(text).list());
    }
  }

  @Test
  void refusesImpossibleParameters() {
    assertThrows(IllegalArgumentException.class, () -> new Sampling(0, 1));
    assertThrows(IllegalArgumentException.class, () -> LpfAlgorithm.succinctTree(0));
    assertThrows(IllegalArgumentException.class, () -> LpfAlgorithm.succinctTree(Double.NaN));
  }
}
