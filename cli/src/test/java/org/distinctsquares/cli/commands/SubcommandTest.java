package org.distinctsquares.cli.commands;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class SubcommandTest {
  @Test
  void wrongCallsExitWithTwo() {
    Call.of("count - -").failsWith(2, "only once");
    Call.of("count --threads 0 -").failsWith(2, "--threads");
  }
}
