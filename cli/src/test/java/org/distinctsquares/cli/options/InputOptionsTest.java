package org.distinctsquares.cli.options;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class InputOptionsTest {
  @Test
  void wrongCallsExitWithTwo() {
    Call.of("count").failsWith(2, "no input");
    Call.of("count --encoding nope -").failsWith(2, "nope");
  }
}
