package org.distinctsquares.experiments.run;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.distinctsquares.experiments.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginJarTest {
  @TempDir Path folder;

  private static void assertRefused(String cause, Path jar) {
    String message = assertThrows(IOException.class, () -> PluginJar.load(jar)).getMessage();
    assertTrue(message.contains(cause) && message.contains(jar.toString()), message);
  }

  @Test
  void aJarThatGivesNothingIsRefusedWithTheCause() throws IOException {
    assertRefused("is not a file", folder.resolve("absent.jar"));
    assertRefused("META-INF/services/", Files.writeString(folder.resolve("text.jar"), "text"));
    assertRefused("offers no variant", Fixtures.jar(folder, ""));
    assertRefused(
        "the name 'a b'", Fixtures.jar(folder, "Object variant = Variant.of(\"a b\", 1);"));
  }
}
