package org.distinctsquares.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.distinctsquares.Engine;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.session.Failure;
import org.junit.jupiter.api.Test;

class EngineOptionsTest {
  @Test
  void verifyFailsWhenEnginesDiffer() {
    Engine wrong = (search, sink) -> sink.accept(1, 1);
    Squares search =
        Squares.of("aaa").withEngine(EngineOptions.verified(Engine.lz(), wrong, "two"));
    assertEquals(1, assertThrows(Failure.class, search::count).exitCode());
  }
}
