package org.distinctsquares.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class BgzfEndTest {
  @Test
  void bgzipCutBetweenBlocksIsAnError() {
    String block = "1f8b08040000000000ff0600424302001f004b4c4a4c0200a60ad73604000000";
    String end = "1f8b08040000000000ff0600424302001b0003000000000000000000";
    assertEquals("3", Call.piped(HexFormat.of().parseHex(block + block + end), "count -").table());
    Call.piped(HexFormat.of().parseHex(block + block), "count -").failsWith(1, "end-of-file block");
  }
}
