package org.distinctsquares.cli.commands;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexInfoCommandTest {
  @TempDir Path folder;

  @Test
  void showsTheTextAndItsSampling() {
    Path index = folder.resolve("index");
    Call.piped("mississippi", "index build - --sa-sample 3 -o " + index).table();
    assertTrue(Call.of("index info " + index).table().contains("|n 11|sigma 4|sa_sample 3|"));
  }
}
