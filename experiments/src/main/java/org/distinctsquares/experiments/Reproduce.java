package org.distinctsquares.experiments;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.distinctsquares.experiments.corpus.Corpus;
import org.distinctsquares.experiments.corpus.Scale;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Results;
import org.distinctsquares.experiments.run.Environment;
import org.distinctsquares.experiments.run.Programs;
import org.distinctsquares.experiments.run.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Runs the experiments that are not yet in the raw results, and renders all of those. */
@Command(
    name = "scripts/reproduce",
    sortOptions = false,
    description =
        "Reproduces the paper's tables and draws the space-time trade-offs. Run it again with the"
            + " same --out to resume.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  scripts/reproduce --quick --out results",
      "  scripts/reproduce --corpus stand-ins --out results",
      "  scripts/reproduce --corpus my-texts --peer 'mine=./finder {}' --out results"
    })
public final class Reproduce {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where results, tables, plots and report.html go.")
  Path out = Path.of("");

  @Option(
      names = "--quick",
      description = "Use small inputs, for every table and plot in a few minutes.")
  boolean quick;

  @Option(
      names = "--corpus",
      paramLabel = "NAME",
      description =
          "pizza-chili (the default), stand-ins, hard, synthetic (the default with --quick), or a"
              + " folder.")
  @Nullable String corpus;

  @Option(
      names = "--texts",
      paramLabel = "DIR",
      description = "Where downloaded and built texts are kept. Default: texts in --out.")
  @Nullable Path texts;

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "Where Pizza&Chili is. Default: ${DEFAULT-VALUE}")
  String mirror = "https://pizzachili.dcc.uchile.cl/";

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Some of: ${COMPLETION-CANDIDATES}.")
  List<Plan.Part> parts = new ArrayList<>(List.of(Plan.Part.values()));

  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      description = "Also time a shell command on each text, whose path replaces {}.")
  Map<String, String> peers = new LinkedHashMap<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The most that one cell may take. Default: ${DEFAULT-VALUE}")
  int timeoutSeconds = 3600;

  @Option(names = "--retry-failed", description = "Run again the cells that failed or timed out.")
  boolean retryFailed;

  @Option(
      names = "--report-only",
      description = "Measure nothing, and rebuild the report from results.txt.")
  boolean reportOnly;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Reproduce() {}

  /** Exits with 0 if every cell ran and every check held, 2 for a wrong call, and else 1. */
  public static void main(String[] args) throws Exception {
    if (args.length > 0 && args[0].equals(Programs.CELL)) {
      Cell.run(List.of(args).subList(1, args.length));
      return;
    }
    System.setProperty("java.awt.headless", "true");
    Reproduce options = new Reproduce();
    CommandLine commandLine = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      if (!CommandLine.printHelpIfRequested(commandLine.parseArgs(args))) {
        System.exit(options.run() ? 0 : 1);
      }
    } catch (ParameterException e) {
      System.err.println("reproduce: " + e.getMessage() + "; see --help");
      System.exit(2);
    } catch (IOException e) {
      System.err.println("reproduce: " + (e instanceof FileSystemException ? e : e.getMessage()));
      System.exit(1);
    }
  }

  private boolean run() throws IOException, InterruptedException {
    Results results = Results.open(out.resolve("results.txt"));
    if (!reportOnly) {
      measure(results);
    } else if (results.all().isEmpty()) {
      throw new IOException(out.resolve("results.txt") + " has no results; check --out");
    }
    Report report = new Report(results);
    report.writeTo(out);
    System.err.println(report.verdict() + " See " + out.resolve("report.html"));
    return report.isClean();
  }

  private void measure(Results results) throws IOException, InterruptedException {
    Path root =
        Path.of(Objects.requireNonNullElse(System.getenv("SQUARES_ROOT"), "."))
            .toAbsolutePath()
            .normalize();
    Scale scale = quick ? Scale.QUICK : Scale.FULL;
    String chosen = corpus != null ? corpus : quick ? "synthetic" : "pizza-chili";
    Path work = Files.createDirectories(out.resolve("work")).toAbsolutePath();
    Corpus source = new Corpus(root, texts == null ? out.resolve("texts") : texts, work, scale);
    List<TextFile> files = source.load(chosen, mirror);
    results.requireSame(
        Result.of(
            "kind",
            "settings",
            "cell",
            "settings",
            "scale",
            quick ? "quick" : "full",
            "corpus",
            files.get(0).origin()));
    for (TextFile file : files) {
      results.requireSame(file.describe());
    }
    results.add(Environment.describe(root));
    Programs programs = new Programs(root, work, peers, results);
    new Runner(results, work, timeoutSeconds, retryFailed)
        .runAll(new Plan(scale, source, files, programs).tasks(parts));
  }
}
