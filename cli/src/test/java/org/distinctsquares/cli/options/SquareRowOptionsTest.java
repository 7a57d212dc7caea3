package org.distinctsquares.cli.options;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class SquareRowOptionsTest {
  @Test
  void longRootsAreCut() {
    assertTrue(
        Call.piped("a".repeat(66), "find --min-period 33 -")
            .table()
            .endsWith(" " + "a".repeat(32) + "..."));
    assertTrue(
        Call.piped("a".repeat(66), "find --min-period 33 --root-length 0 -")
            .table()
            .endsWith(" " + "a".repeat(33)));
  }
}
