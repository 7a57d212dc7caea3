package org.distinctsquares.tree;

/** A sorted list of integers for each key, stored end to end in the order of the keys. */
interface IntLists {
  /** Returns the index of a key's first entry, which is where the list before it ends. */
  int begin(int key);

  /** Returns the entry at {@code index}. */
  int value(int index);

  /** Tells whether a key's list has no entry. */
  default boolean isEmpty(int key) {
    return begin(key) == begin(key + 1);
  }
}
