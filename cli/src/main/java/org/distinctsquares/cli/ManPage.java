package org.distinctsquares.cli;

import java.util.Arrays;
import java.util.Comparator;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Renders the help of a command and all below it as a man page. */
final class ManPage {
  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  /** Returns the page in roff. */
  static String of(CommandLine root) {
    ManPage page = new ManPage();
    page.roff.append(
        """
        .TH SQUARES 1 "" "distinct-squares"
        .nh
        .ad l
        .SH NAME
        squares \\- distinct squares of texts and genomes
        .SH SYNOPSIS
        .B squares
        .I COMMAND
        [OPTIONS] INPUT...
        .SH DESCRIPTION
        """);
    page.describe(root.getCommandSpec());
    page.roff.append(".SH COMMANDS\n");
    for (CommandLine command : root.getSubcommands().values()) {
      page.section(command);
      command.getSubcommands().values().forEach(page::section);
    }
    page.roff.append(
        """
        .SH ENVIRONMENT
        .TP
        .B JAVA_OPTS
        JVM flags that override the launcher's, such as \\-Xmx8g.
        .TP
        .B JAVA_HOME
        The Java to use, of version 17 or later.
        .SH EXIT STATUS
        0 on success, 2 for a wrong call, 1 for anything else.
        """);
    return page.roff.toString();
  }

  private void section(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    roff.append(".SS ").append(spec.qualifiedName()).append('\n');
    describe(spec);
  }

  private void describe(CommandSpec spec) {
    line(String.join(" ", spec.usageMessage().description()));
    spec.positionalParameters().forEach(parameter -> item(parameter.paramLabel(), parameter));
    for (OptionSpec option :
        spec.options().stream().sorted(Comparator.comparingInt(OptionSpec::order)).toList()) {
      item(
          String.join(", ", option.names())
              + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
          option);
    }
    roff.append(".PP\nExamples:\n.nf\n");
    Arrays.stream(spec.usageMessage().footer()).forEach(this::line);
    roff.append(".fi\n");
  }

  private void item(String name, ArgSpec argument) {
    roff.append(".TP\n.B ");
    line(name);
    line(String.join(" ", argument.description()));
  }

  private void line(String text) {
    roff.append("\\&").append(text.replace("\\", "\\e").replace("-", "\\-")).append('\n');
  }
}
