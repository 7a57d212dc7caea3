package org.distinctsquares.succinct;

import java.util.Arrays;
import java.util.List;

/**
 * The size of a structure as a named tree of parts. It counts the payload of arrays, not object
 * headers or tables shared by all instances, and takes constant space per part.
 *
 * @param name what this part is
 * @param bits its size, its parts included
 * @param parts what it consists of; empty for a leaf
 */
public record Space(String name, long bits, List<Space> parts) {
  /** Copies the parts. */
  public Space {
    parts = List.copyOf(parts);
  }

  /** Returns a leaf. */
  public static Space of(String name, long bits) {
    return new Space(name, bits, List.of());
  }

  /** Returns the sum of {@code parts}. */
  public static Space of(String name, Space... parts) {
    return new Space(name, Arrays.stream(parts).mapToLong(Space::bits).sum(), List.of(parts));
  }

  /** Returns a leaf for the payload of an array. */
  public static Space of(String name, int[] array) {
    return of(name, (long) Integer.SIZE * array.length);
  }

  /** Returns a leaf for the payload of an array. */
  public static Space of(String name, long[] array) {
    return of(name, (long) Long.SIZE * array.length);
  }

  /** Returns the same tree under another name. */
  public Space named(String newName) {
    return new Space(newName, bits, parts);
  }
}
