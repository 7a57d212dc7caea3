package org.distinctsquares.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class TsvRowsTest {
  @Test
  void namesAndRootsBreakNothing() {
    assertEquals(
        "\\x3dcmd\\x1b[0m 0 2 1 \\x2d",
        Call.piped(">=cmd\033[0m\n--", "find -").table().split("\\|")[1]);
    assertEquals(
        "stdin 0 8 4 \\t\\\\\\n\\xff",
        Call.piped("\t\\\nÿ\t\\\nÿ".getBytes(ISO_8859_1), "find -").table().split("\\|")[1]);
    assertTrue(Call.piped("\u202e\u202e", "find --format text -").table().endsWith("\\u{202e}"));
  }
}
