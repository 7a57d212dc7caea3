package org.distinctsquares.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.distinctsquares.experiments.results.Result;

/** What a reader needs to judge a run: commit, JVM, flags and machine. */
public final class Environment {
  private Environment() {}

  public static Result describe(Path root) throws IOException, InterruptedException {
    String commit = output(root, "git", "describe", "--always", "--dirty", "--abbrev=12");
    String flags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("-X") && !flag.contains("SharedArchiveFile"))
            .collect(Collectors.joining(" "));
    Result environment =
        Result.of(
            "kind",
            "environment",
            "commit",
            commit.isEmpty() ? "unknown" : commit,
            "date",
            LocalDate.now(ZoneOffset.UTC),
            "jvm",
            System.getProperty("java.vm.name") + " " + System.getProperty("java.runtime.version"),
            "flags",
            flags,
            "processor",
            firstLine("/proc/cpuinfo", "model name"),
            "cores",
            Runtime.getRuntime().availableProcessors(),
            "memory",
            firstLine("/proc/meminfo", "MemTotal"),
            "system",
            System.getProperty("os.name") + " " + System.getProperty("os.arch"),
            "huge_pages",
            firstLine("/sys/kernel/mm/transparent_hugepage/enabled", ""));
    // A run that resumes under other conditions gets a second entry.
    return environment.with(
        "cell", "environment/" + Integer.toHexString(environment.line().hashCode()));
  }

  /** Returns what a command prints, or the empty string if it is missing or fails. */
  static String output(Path folder, String... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.waitFor() == 0 ? printed : "";
    } catch (IOException missing) {
      return "";
    }
  }

  private static String firstLine(String file, String start) throws IOException {
    if (!Files.isReadable(Path.of(file))) {
      return "unknown";
    }
    return Files.readAllLines(Path.of(file)).stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown");
  }
}
