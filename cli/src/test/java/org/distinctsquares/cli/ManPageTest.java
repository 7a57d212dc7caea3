package org.distinctsquares.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.cli.commands.RootCommand;
import org.junit.jupiter.api.Test;

class ManPageTest {

  @Test
  void everyCommandHasASectionWithItsFlagsAndExamples() {
    String page = ManPage.of(RootCommand.commandLine());
    String build =
        page.substring(
            page.indexOf(".SS squares index build\n"), page.indexOf(".SS squares index info\n"));
    assertTrue(build.contains(".B \\&\\-o, \\-\\-output FILE\n"), build);
    assertTrue(build.contains(".B \\&\\-\\-keep\\-case\n"), build);
    assertTrue(build.contains("\\&  squares index build book.txt \\-o book.sqi\n"), build);
    for (String name : RootCommand.commandLine().getSubcommands().keySet()) {
      assertTrue(page.contains(".SS squares " + name + "\n"), name);
    }
  }
}
