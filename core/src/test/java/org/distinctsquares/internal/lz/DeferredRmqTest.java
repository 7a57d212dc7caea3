package org.distinctsquares.internal.lz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.distinctsquares.succinct.BlockRmq;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.Rmq;
import org.junit.jupiter.api.Test;

class DeferredRmqTest {
  @Test
  void answersAlikeBeforeAndAfterItsOneBuild() {
    Random random = new Random(20);
    IntArray values = IntArray.of(random.ints(8000, -5, 5).toArray());
    Rmq expected = BlockRmq.of(values);
    int[] builds = {0};
    Rmq deferred =
        new DeferredRmq(
            values,
            () -> {
              builds[0]++;
              return expected;
            });
    for (int query = 1; query <= 200; query++) {
      int from = random.nextInt(7990);
      assertEquals(expected.argMin(from, from + 10), deferred.argMin(from, from + 10));
      assertEquals(query > 100 ? 1 : 0, builds[0]);
    }
  }
}
