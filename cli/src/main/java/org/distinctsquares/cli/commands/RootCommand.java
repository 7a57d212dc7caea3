package org.distinctsquares.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The word {@code squares} itself: it lists the commands, and runs the one that is named. */
@Command(
    name = "squares",
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Finds the distinct squares (substrings SS) of texts and genomes, and builds the structures"
          + " around them. Positions start at 0, and ranges are half-open."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  squares find --string ababaaababa",
      "  squares count --break-at N genome.fa.gz",
      "  squares find --help"
    })
public final class RootCommand {
  /** In the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "count",
          "find",
          "runs",
          "stats",
          "array",
          "lz",
          "common",
          "tree",
          "occurrences",
          "stream",
          "index");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private RootCommand() {}

  /** Runs a call, and returns its exit code. */
  public static int run(String[] args, Session session) {
    // Reading all commands' annotations would double the time that a small call takes.
    CommandLine commandLine =
        commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
    try {
      CommandLine.ParseResult parsed = commandLine.parseArgs(args);
      commandLine.setOut(
          new PrintWriter(
              new OutputStreamWriter(Output.standard(session.out(), () -> {}), UTF_8), true));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      List<CommandLine> chosen = parsed.asCommandLineList();
      CommandLine last = chosen.get(chosen.size() - 1);
      if (!(last.getCommandSpec().userObject() instanceof Subcommand command)) {
        throw new ParameterException(
            last, "name a command: " + String.join(", ", last.getSubcommands().keySet()));
      }
      command.execute(session);
      return 0;
    } catch (ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      session.console().error(e.getMessage() + "; see '" + name + " --help'");
      return 2;
    } catch (Failure e) {
      if (e.exitCode() != 0) {
        session.console().error(String.valueOf(e.getMessage()));
      }
      return e.exitCode();
    } finally {
      session.console().stopBar();
    }
  }

  /** Returns the parser of all commands. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> names) {
    CommandLine root = new CommandLine(new RootCommand());
    String version = RootCommand.class.getPackage().getImplementationVersion();
    root.getCommandSpec().version("squares " + (version == null ? "(not packaged)" : version));
    for (String name : names) {
      root.addSubcommand(name, command(name));
    }
    return root.setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setAllowSubcommandsAsOptionParameters(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setTrimQuotes(false)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  private static Object command(String name) {
    return switch (name) {
      case "count" -> new CountCommand();
      case "find" -> new FindCommand();
      case "runs" -> new RunsCommand();
      case "stats" -> new StatsCommand();
      case "array" -> new ArrayCommand();
      case "lz" -> new LzCommand();
      case "common" -> new CommonCommand();
      case "tree" -> new TreeCommand();
      case "occurrences" -> new OccurrencesCommand();
      case "stream" -> new StreamCommand();
      default -> new IndexCommand();
    };
  }
}
