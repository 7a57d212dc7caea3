package org.distinctsquares.csa;

import java.util.Arrays;
import org.distinctsquares.Progress;
import org.distinctsquares.succinct.SuccinctLengths;
import org.distinctsquares.succinct.internal.Bits;
import org.distinctsquares.succinct.internal.Prefetch;

/**
 * Lemma 3.6: visits the leaves in text order and climbs from each to a marked node, marking the
 * nodes on the way. The string depth of that node is the leaf's LPF value.
 */
final class LpfByClimbing {
  private final SuffixTopology tree;

  /** The paper's B_V, by the inner nodes' preorder. */
  private final long[] marked;

  private LpfByClimbing(SuffixTopology tree) {
    this.tree = tree;
    marked = new long[Bits.words(tree.shape.length() / 2 - tree.order.length())];
    Bits.set(marked, 0);
  }

  static SuccinctLengths compute(SuffixTopology tree, Progress progress) {
    LpfByClimbing climber = new LpfByClimbing(tree);
    int n = tree.order.length();
    SuccinctLengths.Builder lpf = SuccinctLengths.builder(n);
    int[] batch = new int[Math.min(n, SuffixOrder.BATCH)];
    long[] leaves = new long[Math.min(n, Prefetch.BATCH)];
    for (int from = 0; from < n; from += batch.length) {
      int count = Math.min(batch.length, n - from);
      tree.order.ranksOf(from, count, batch);
      for (int offset = 0; offset < count; offset += leaves.length) {
        climber.climbAll(batch, offset, Math.min(leaves.length, count - offset), leaves);
      }
      tree.toLcp(batch, count);
      Arrays.stream(batch, 0, count).forEach(lpf::add);
      progress.report("climbing", (double) from / n);
    }
    return lpf.build();
  }

  /** Replaces ranks by the split ranks of their marked ancestors. */
  private void climbAll(int[] ranks, int offset, int count, long[] leaves) {
    for (int i = 0; i < count; i++) {
      leaves[i] = ranks[offset + i] + 1L;
    }
    tree.shape.leaves(leaves, count);
    for (int i = 0; i < count; i++) {
      ranks[offset + i] = tree.splitRank(climb(leaves[i]));
    }
  }

  private long climb(long leaf) {
    for (long node = tree.shape.enclose(leaf); ; node = tree.shape.enclose(node)) {
      long inner = tree.shape.nodesBefore(node) - tree.shape.leavesBefore(node);
      if (Bits.get(marked, inner)) {
        return node;
      }
      Bits.set(marked, inner);
    }
  }
}
