package org.distinctsquares.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class StreamCommandTest {
  @Test
  void thePapersExample() {
    assertEquals(
        "#record start end period root|string 4 6 1 a",
        Call.of("stream --break-at b --string ababaaababa").table());
  }

  @Test
  void emptyAndOneSymbolInputsWork() {
    Call.checkTinyInputs("stream");
  }

  @Test
  void streamAnswersWhileItsPipeIsOpenAndEndsQuietlyWhenItsReaderLeaves() throws Exception {
    Process process = Call.start("-Xmx64m", "stream");
    process.getOutputStream().write("ababxyz".getBytes(UTF_8));
    process.getOutputStream().flush();
    try (BufferedReader rows = process.inputReader(UTF_8)) {
      CompletableFuture<List<String>> first =
          CompletableFuture.supplyAsync(() -> rows.lines().limit(2).toList());
      assertEquals("stdin\t0\t4\t2\tab", first.get(2, TimeUnit.MINUTES).get(1));
    }
    process.getOutputStream().write("ccdefg".getBytes(UTF_8));
    process.getOutputStream().flush();
    assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    assertEquals(0, process.exitValue());
    assertEquals(-1, process.getErrorStream().read());
  }
}
