package org.distinctsquares.cli.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapAdviceTest {
  @TempDir Path folder;

  @Test
  void theAdvisedHeapIsEnough() throws Exception {
    String file = Files.write(folder.resolve("zeros"), new byte[12_000_000]).toString();
    Call small = Call.finish(Call.start("-Xmx10m", "count", "--engine", "lz", file));
    small.failsWith(1, "zeros", "-Xmx");
    String advised = small.err().substring(small.err().indexOf("-Xmx")).strip();
    assertEquals(
        "6000000", Call.finish(Call.start(advised, "count", "--engine", "lz", file)).table());

    Files.writeString(
        Path.of(file),
        IntStream.range(0, 600_000)
            .mapToObj(i -> Integer.toString(i, 36))
            .collect(Collectors.joining(" ")));
    small = Call.finish(Call.start("-Xmx16m", "count", "--format", "words", file));
    small.failsWith(1, "zeros", "-Xmx");
    advised = small.err().substring(small.err().indexOf("-Xmx")).strip();
    assertEquals("0", Call.finish(Call.start(advised, "count", "--format", "words", file)).table());
  }

  @Test
  void theAdviceIsForTheLargestInputAndItsCostliestSymbols() {
    HeapAdvice advice = new HeapAdvice();
    advice.algorithmNeeds(10);
    advice.symbolsNeedExtra(6);
    advice.symbolsNeedExtra(2);
    advice.holds("large", 1L << 40);
    advice.holds("small", 5);
    String message = advice.outOfMemory().getMessage();
    assertTrue(
        message.startsWith("large: ") && message.endsWith("-Xmx" + ((16 << 20) + 192) + "m"),
        message);
  }
}
