package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The entry point of the {@code squares} command. */
public final class Main {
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

  private Main() {}

  /** Runs the command and exits: with 0 on success, 2 for a wrong call and 1 for anything else. */
  public static void main(String[] args) {
    Console console =
        new Console(
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            Console.isTerminal(2));
    InputStream in = new FileInputStream(FileDescriptor.in);
    System.exit(
        run(
            args,
            new Session(
                in, new FileOutputStream(FileDescriptor.out), console, Console.isTerminal(1))));
  }

  static int run(String[] args, Session session) {
    // Reading all commands' annotations would double the time that a small call takes.
    CommandLine commandLine =
        commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
    try {
      CommandLine.ParseResult parsed = commandLine.parseArgs(args);
      commandLine.setOut(
          new PrintWriter(
              new OutputStreamWriter(Output.standard(session.out, () -> {}), UTF_8), true));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      List<CommandLine> chosen = parsed.asCommandLineList();
      CommandLine last = chosen.get(chosen.size() - 1);
      if (!(last.getCommandSpec().userObject() instanceof Job job)) {
        throw new ParameterException(
            last, "name a command: " + String.join(", ", last.getSubcommands().keySet()));
      }
      job.execute(session);
      return 0;
    } catch (ParameterException e) {
      session.console.error(
          e.getMessage()
              + "; see '"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help'");
      return 2;
    } catch (Failure e) {
      if (e.exitCode() != 0) {
        session.console.error(String.valueOf(e.getMessage()));
      }
      return e.exitCode();
    } finally {
      session.console.stopBar();
    }
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> names) {
    CommandLine root = new CommandLine(new Root());
    CommandSpec spec = root.getCommandSpec();
    spec.version(
        "squares "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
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
      default -> new IndexCommands();
    };
  }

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
  static final class Root {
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
  }
}
