package org.distinctsquares.internal.lists;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EliasFanoListsTest {
  @Property(tries = 200, seed = "19")
  void holdsWhatWasAddedInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int keys = 1 + random.nextInt(1 << random.nextInt(12));
    int limit = 1 + random.nextInt(1 << random.nextInt(31));
    EliasFanoLists.Builder builder = new EliasFanoLists.Builder(keys, limit);
    List<IntArrayList> expected = Stream.generate(IntArrayList::new).limit(keys).toList();
    int size = random.nextInt(1 << random.nextInt(12));
    for (int i = 0; i < size; i++) {
      int key = (int) (keys * Math.pow(random.nextDouble(), 3));
      expected.get(key).add(random.nextInt(limit));
      builder.add(key, expected.get(key).topInt());
    }
    EliasFanoLists lists = builder.build();
    assertEquals(size, lists.size());
    for (int key = 0; key < keys; key++) {
      assertEquals(expected.get(key).isEmpty(), lists.isEmpty(key));
      assertArrayEquals(
          expected.get(key).intStream().sorted().toArray(),
          IntStream.range(lists.begin(key), lists.begin(key + 1L)).map(lists::value).toArray());
    }
  }
}
