package org.distinctsquares.cli.options;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class SizesTest {
  @Test
  void wrongCallsExitWithTwo() {
    Call.of("count --prefix ten -").failsWith(2, "10MiB");
  }
}
