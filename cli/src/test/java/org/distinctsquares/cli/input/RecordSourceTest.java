package org.distinctsquares.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class RecordSourceTest {

  @Test
  void bytesAndUnicodeTextAreNotJoined() {
    Call.piped("\ufeffaa", "common --string aa -").failsWith(1, "--format");
    assertEquals("1", Call.piped("\ufeffaa", "count --pooled --format text --string aa -").table());
  }
}
