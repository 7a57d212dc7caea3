package org.distinctsquares.cli.options;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class SearchOptionsTest {
  @Test
  void wrongCallsExitWithTwo() {
    Call.of("count --exponent 1 -").failsWith(2, "--exponent");
  }
}
