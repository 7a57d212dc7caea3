package org.distinctsquares.cli.output;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class JsonRowsTest {
  @Test
  void rootsAreEscaped() {
    assertTrue(
        Call.piped("\"\177\"\177", "find --output-format jsonl -")
            .table()
            .endsWith("\"root\":\"\\\"\\u007F\"}"));
  }
}
