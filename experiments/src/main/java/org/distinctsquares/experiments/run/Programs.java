package org.distinctsquares.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Results;

/** The command lines of our programs and of the peers. A peer that cannot be built is skipped. */
public final class Programs {
  public static final String YARDSTICK = "libdivsufsort";

  private static final String SDSL_COMPILER = "c++ -std=c++17 -O3 -march=native -DNDEBUG";
  private static final String SDSL_LIBRARIES = "-lsdsl -ldivsufsort -ldivsufsort64";

  private final Path root;
  private final Path work;
  private final Results results;
  private final Map<String, Boolean> built = new HashMap<>();

  /** Shell commands by name. */
  public final Map<String, String> userPeers;

  public Programs(Path root, Path work, Map<String, String> userPeers, Results results) {
    this.root = root;
    this.work = work;
    this.userPeers = userPeers;
    this.results = results;
  }

  private List<String> launch(String jar, List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "SQUARES_JAR=" + root.resolve(jar),
                root.resolve("cli/src/main/dist/bin/squares").toString()));
    command.addAll(arguments);
    return command;
  }

  /** Returns our command, given as words, on the exact bytes of a text. */
  public List<String> squares(String words, TextFile text, String... rest) {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ", -1)));
    arguments.addAll(List.of("--format", "bytes", "--no-decompress", text.path().toString()));
    arguments.addAll(List.of(rest));
    return launch("cli/target/squares.jar", arguments);
  }

  /** Returns a cell, under the same JVM flags as the command. */
  public List<String> cell(Cell cell) {
    return launch("experiments/target/experiments.jar", cell.words());
  }

  public static List<String> withVariable(String assignment, List<String> command) {
    return Stream.concat(Stream.of("env", assignment), command.stream()).toList();
  }

  /** The path goes in as an argument, so the shell never reads it as code. */
  public static List<String> userPeer(String command, TextFile text) {
    return List.of(
        "sh",
        "-c",
        command.contains("{}") ? command.replace("{}", "\"$1\"") : command + " \"$1\"",
        "peer",
        text.path().toString());
  }

  /** The task is skipped if the library is missing. The number that it prints is no count. */
  public Task yardstick(String kind, TextFile text, int repeat)
      throws IOException, InterruptedException {
    List<String> command =
        peer(YARDSTICK, "cc -O2", "divsufsort.c", "-ldivsufsort", text.path().toString());
    return Task.of(kind, text, YARDSTICK, repeat, command).readBy(lines -> Result.of());
  }

  /** Returns an empty list if the library is missing. */
  public List<String> sdsl(TextFile text, int roundMillis)
      throws IOException, InterruptedException {
    return peer(
        "sdsl-lite",
        SDSL_COMPILER,
        "sdsl.cpp",
        SDSL_LIBRARIES,
        text.path().toString(),
        Double.toString(roundMillis / 1e3));
  }

  /** Returns an empty list if the library is missing. */
  public List<String> sdslTree(TextFile text) throws IOException, InterruptedException {
    return peer(
        "sdsl-lite-tree",
        SDSL_COMPILER,
        "sdsl-tree.cpp",
        SDSL_LIBRARIES,
        text.path().toString(),
        work.toString());
  }

  private List<String> peer(
      String name, String compiler, String source, String libraries, String... arguments)
      throws IOException, InterruptedException {
    String binary = work.resolve(name).toString();
    if (!built.containsKey(name)) {
      String script = compiler + " \"$1\" " + libraries + " -o \"$2\" && echo built";
      built.put(
          name,
          !Environment.output(
                  work,
                  "sh",
                  "-c",
                  script,
                  "compile",
                  root.resolve("experiments/src/main/peers/" + source).toString(),
                  binary)
              .isEmpty());
      boolean works = built.getOrDefault(name, false);
      String note =
          works
              ? "built with " + compiler
              : "skipped: its driver does not compile, so the library or a compiler is missing";
      results.add(Result.of("kind", "peer", "cell", "peer/" + name, "peer", name, "note", note));
      System.err.println(name + ": " + note);
    }
    // The JVM gets huge pages, so the peers do too.
    return built.getOrDefault(name, false)
        ? withVariable(
            "GLIBC_TUNABLES=glibc.malloc.hugetlb=1",
            Stream.concat(Stream.of(binary), Stream.of(arguments)).toList())
        : List.of();
  }
}
