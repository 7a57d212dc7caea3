package org.distinctsquares.internal.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.Text;
import org.junit.jupiter.api.Test;

class LevelTest {
  @Test
  void everyLevelKeepsTheInequalitiesThatTheProofNeeds() {
    int previousLength = Stretches.MIN_LENGTH;
    for (int least = ShortPeriods.LIMIT; least <= Text.MAX_LENGTH / 2; least *= 2) {
      Level level = Level.of(least, Integer.MAX_VALUE);
      assertEquals(2 * least - 1, level.most());
      assertTrue(level.spacing() - 1 + level.window() <= least, "no run misses the anchors");
      assertTrue(level.width() - 1 + level.sketchLength() <= level.window(), "sketches fit");
      assertTrue(level.sketchLength() >= previousLength, "no dropped stretch is needed again");
      assertEquals(0, level.sketchLength() % 16);
      assertTrue(level.window() <= least / 2, "half a layer's root holds four steps");
      previousLength = level.sketchLength();
    }
  }
}
