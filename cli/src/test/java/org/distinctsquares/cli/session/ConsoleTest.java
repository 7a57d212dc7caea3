package org.distinctsquares.cli.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ConsoleTest {

  @Test
  void onlyATerminalGetsABarAndAMessageErasesIt() throws InterruptedException {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Console toFile = new Console(new PrintStream(file, true, UTF_8), false);
    Console toTerminal = new Console(new PrintStream(terminal, true, UTF_8), true);
    // A short run shows no bar, so this goes on until one appears.
    for (int tries = 0; terminal.size() == 0 && tries < 1000; tries++) {
      Thread.sleep(20);
      toTerminal.report("sorting", 0.5);
      toFile.report("sorting", 0.5);
    }
    toTerminal.error("oops");
    String shown = terminal.toString(UTF_8);
    assertTrue(shown.contains("[" + "#".repeat(15) + "-".repeat(15) + "]  50%"), shown);
    assertTrue(shown.endsWith("\r\033[Ksquares: oops\n"), shown);
    assertEquals(0, file.size());
  }
}
