package org.distinctsquares.cli.commands;

import java.nio.file.Path;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexBuildCommandTest {
  @TempDir Path folder;

  @Test
  void wrongCallsExitWithTwo() {
    Call.of("index build -").failsWith(2, "-o");
  }

  @Test
  void severalRecordsAreRefused() {
    String fasta = ">x\nAAC\n>y\nAC\n>z\nAAGG\n";
    Call.piped(fasta, "index build - -o " + folder.resolve("i")).failsWith(1, "--record x");
  }
}
