package org.distinctsquares.online;

import org.distinctsquares.internal.text.SymbolBuffer;
import org.distinctsquares.succinct.internal.Prefetch;

/**
 * LPF by Ukkonen's algorithm: when suffix j gets its leaf, LPF[j] is the depth of that leaf's
 * parent. The suffixes still without a leaf occur earlier in full.
 */
final class OnlineLpf {
  private final SymbolBuffer text;
  private final GrowingTree tree = new GrowingTree();
  private final PagedInts values = new PagedInts();

  /** The first suffix without a leaf. */
  private int known;

  /** An inner node on that suffix's path. */
  private int node = GrowingTree.ROOT;

  OnlineLpf(SymbolBuffer text) {
    this.text = text;
  }

  /** Returns how many values are final. */
  int known() {
    return known;
  }

  int get(int position) {
    return values.get(position);
  }

  /** Takes in the symbol that was just appended to the text. */
  void extend() {
    int last = text.length() - 1;
    int symbol = text.at(last);
    int unlinked = GrowingTree.ROOT;
    while (known <= last) {
      int matched = last - known;
      int child = descend(matched);
      int parent = node;
      // The next suffix starts at this node's link: loading it now overlaps two cache misses.
      Prefetch.keep(tree.depth(tree.link(node)));
      if (child != GrowingTree.NO_CHILD) {
        int next = text.at(tree.start(child) + matched);
        if (next == symbol) {
          return;
        }
        parent = tree.add(matched, known);
        tree.setChild(node, text.at(known + tree.depth(node)), parent);
        tree.setChild(parent, next, child);
      }
      if (unlinked != GrowingTree.ROOT) {
        tree.setLink(unlinked, parent);
      }
      if (parent == node && tree.child(node, symbol) != GrowingTree.NO_CHILD) {
        return;
      }
      unlinked = parent == node ? GrowingTree.ROOT : parent;
      tree.setChild(parent, symbol, ~known);
      settle(matched);
      node = tree.link(node);
    }
  }

  /** Moves to the last node within {@code matched} symbols. Returns the child they end above. */
  private int descend(int matched) {
    for (int depth = tree.depth(node); depth < matched; depth = tree.depth(node)) {
      int child = tree.child(node, text.at(known + depth));
      if (child < 0 || tree.depth(child) > matched) {
        return child;
      }
      node = child;
    }
    return GrowingTree.NO_CHILD;
  }

  /** Makes all values final, as the sentinel would. */
  void finish() {
    while (known < text.length()) {
      settle(text.length() - known);
    }
  }

  private void settle(int value) {
    values.reserve(known + 1L);
    values.set(known++, value);
  }
}
