package org.distinctsquares.internal.lists;

/** A sorted list of integers for each key, stored end to end in the order of the keys. */
public interface IntLists {
  /** Returns the index of a key's first entry, which is where the list before it ends. */
  int begin(long key);

  /** Returns the entry at {@code index}. */
  int value(int index);

  /** Tells whether a key's list has no entry. */
  boolean isEmpty(long key);
}
