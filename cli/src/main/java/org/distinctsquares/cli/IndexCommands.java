package org.distinctsquares.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Builds and reads compressed indexes, which replace the text and its arrays.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      IndexBuildCommand.class,
      IndexQuery.Info.class,
      IndexQuery.Get.class,
      IndexQuery.Count.class,
      IndexQuery.Locate.class,
      IndexQuery.Extract.class
    },
    footerHeading = "%nExamples:%n",
    footer = {"  squares index build dna.txt -o dna.sqi", "  squares index count dna.sqi GATTACA"})
final class IndexCommands {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
