package org.distinctsquares.experiments.results;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.distinctsquares.experiments.Fixtures;
import org.distinctsquares.experiments.corpus.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @TempDir Path folder;

  @Test
  void aResumedRunMustHaveTheSameTexts() throws IOException {
    TextFile text = Fixtures.text(folder);
    Results.open(folder.resolve("results.txt")).requireSame(text.describe());
    Results results = Results.open(folder.resolve("results.txt"));
    results.requireSame(text.describe());
    Files.writeString(text.path(), Fixtures.CONTENT.replace('#', '$'));
    assertThrows(IOException.class, () -> results.requireSame(text.describe()));
  }
}
