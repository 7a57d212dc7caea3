package org.distinctsquares.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ManualsTest {
  @Test
  void completionOffersFilesAndBothKindsOfFormat() {
    String script = Manuals.completion();
    assertFalse(script.contains("+o default"));
    assertTrue(
        script.contains("FORMAT_option_args=(\"auto\"")
            && script.contains("STYLE_option_args=(\"tsv\""));
  }
}
