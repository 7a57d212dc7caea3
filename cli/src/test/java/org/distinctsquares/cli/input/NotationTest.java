package org.distinctsquares.cli.input;

import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class NotationTest {

  @Test
  void patternsThatCannotBeReadAreWrongCalls() {
    Call.piped("1 2", "occurrences --format ints - 1x").failsWith(2, "'1x'");
    Call.piped("a b", "occurrences --format words - \t").failsWith(2, "empty");
    Call.of("count --string \ufffd").failsWith(2, "LC_ALL");
  }
}
