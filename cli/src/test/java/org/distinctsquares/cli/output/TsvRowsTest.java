package org.distinctsquares.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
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

  @Test
  void aTableLongerThanTheBufferLosesNoRow() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Rows rows = new TsvRows(out, 0);
    StringBuilder expected = new StringBuilder();
    for (long i = -10_000; i < 10_000; i++) {
      rows.add(i).add(i * i).end();
      expected.append(i + "\t" + i * i + "\n");
    }
    rows.drain();
    assertEquals(expected.toString(), out.toString(UTF_8));
  }
}
