package org.distinctsquares.experiments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.distinctsquares.experiments.corpus.Corpus;
import org.distinctsquares.experiments.corpus.HardFamily;
import org.distinctsquares.experiments.corpus.Scale;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.run.Programs;
import org.distinctsquares.experiments.run.Task;

/**
 * Lists the cells. The repeats of a text alternate between programs, so that drift hits all alike.
 */
final class Plan {
  /** The parts that can be run alone. */
  enum Part {
    ANSWERS,
    SPEED,
    SIZES,
    HARD,
    TREES,
    LPF,
    ENGINES,
    QUERIES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final String AUTO = "auto";
  static final String AUTO_ALONE = "auto, 1 thread";
  static final String LZ = "lz";
  static final String SORTER = "suffix sorting";
  static final String SMALL_HEAP = "-Xmx112m";

  private final Scale scale;
  private final Corpus corpus;
  private final List<TextFile> texts;
  private final Programs programs;
  private final List<Task> tasks = new ArrayList<>();

  Plan(Scale scale, Corpus corpus, List<TextFile> texts, Programs programs) {
    this.scale = scale;
    this.corpus = corpus;
    this.texts = texts;
    this.programs = programs;
  }

  List<Task> tasks(List<Part> parts) throws IOException, InterruptedException {
    // The slow parts take DNA and English where there are such.
    List<TextFile> chosen =
        texts.stream()
            .sorted(
                Comparator.comparing(
                    (TextFile text) -> !text.name().matches("(pc-)?(dna|english)")))
            .limit(scale.slowTexts())
            .toList();
    for (Part part : parts) {
      for (TextFile text :
          part.compareTo(Part.HARD) < 0
              ? texts
              : part.compareTo(Part.LPF) < 0 ? chosen.subList(0, 1) : chosen) {
        switch (part) {
          case ANSWERS -> answers(text);
          case SPEED -> speed(text);
          case SIZES -> sizes(text);
          case HARD -> hard();
          case TREES -> trees(text);
          case LPF -> variants("lpf", corpus.prefix(text, scale.slowBuilds()), Cell.LPF_VARIANTS);
          case ENGINES ->
              variants("engine", corpus.prefix(text, scale.slowBuilds()), Cell.ENGINE_VARIANTS);
          case QUERIES -> queries(text);
        }
      }
    }
    return tasks;
  }

  private void answers(TextFile whole) throws IOException {
    for (int length :
        Stream.of(Scale.MIB, 10 * Scale.MIB, (int) whole.length())
            .filter(size -> size <= whole.length())
            .distinct()
            .toList()) {
      TextFile text = corpus.prefix(whole, length);
      tasks.add(Task.of("stats", text, "stats", 0, programs.squares("stats", text)));
      tasks.add(Task.of("lists", text, "lists", 0, programs.cell("lists", text)));
    }
  }

  private void speed(TextFile text) throws IOException, InterruptedException {
    for (int repeat = 0; repeat < scale.repeats(); repeat++) {
      tasks.add(
          Task.of(
              "speed", text, LZ, repeat, programs.squares("count --engine lz --threads 1", text)));
      tasks.add(Task.of("speed", text, SORTER, repeat, programs.cell("sa", text)));
      tasks.add(Task.of("speed", text, Programs.YARDSTICK, repeat, programs.yardstick(text)));
      tasks.add(Task.of("speed", text, AUTO, repeat, programs.squares("count", text)));
      tasks.add(
          Task.of("speed", text, AUTO_ALONE, repeat, programs.squares("count --threads 1", text)));
      for (Map.Entry<String, String> peer : programs.userPeers.entrySet()) {
        tasks.add(
            Task.of(
                "speed",
                text,
                "peer " + peer.getKey(),
                repeat,
                Programs.userPeer(peer.getValue(), text)));
      }
    }
  }

  /** The whole text's column comes from the speed cells. */
  private void sizes(TextFile whole) throws IOException {
    for (int length : scale.prefixes()) {
      if (length < whole.length()) {
        TextFile text = corpus.prefix(whole, length);
        for (String engine : List.of(LZ, AUTO)) {
          tasks.add(
              Task.of("size", text, engine, 0, programs.squares("count --engine " + engine, text)));
        }
      }
    }
  }

  private void hard() throws IOException {
    for (HardFamily family : HardFamily.values()) {
      for (int size :
          Stream.concat(scale.hardSizes().stream(), scale.hardTreeSizes().stream())
              .distinct()
              .sorted()
              .toList()) {
        HardFamily.Member member = family.member(size);
        TextFile text = corpus.write(family.toString(), "hard", member.text());
        List<Task> own = new ArrayList<>();
        for (int repeat = 0;
            repeat < scale.repeats() && scale.hardSizes().contains(size);
            repeat++) {
          for (String engine : List.of(LZ, AUTO)) {
            own.add(
                Task.of(
                    "hard",
                    text,
                    engine,
                    repeat,
                    programs.squares("count --engine " + engine, text)));
          }
        }
        if (scale.hardTreeSizes().contains(size)) {
          own.addAll(treeTasks("hard", text, 0));
        }
        own.forEach(task -> tasks.add(task.with("size", size).with("expected", member.squares())));
      }
    }
  }

  private List<Task> treeTasks(String kind, TextFile text, int repeat) {
    return Stream.of("decoration", "mast", "stream")
        .map(variant -> Task.of(kind, text, variant, repeat, programs.cell(variant, text)))
        .toList();
  }

  private void trees(TextFile whole) throws IOException, InterruptedException {
    TextFile text = corpus.prefix(whole, scale.structures());
    TextFile small = corpus.prefix(whole, scale.smallHeapText());
    List<String> lpf =
        programs.squares("array lpf --algorithm compressed-tree", small, "-o", "/dev/null");
    for (int repeat = 0; repeat < scale.repeats(); repeat++) {
      tasks.addAll(treeTasks("tree", text, repeat));
      tasks.add(Task.of("tree", text, Programs.YARDSTICK, repeat, programs.yardstick(text)));
      tasks.add(
          Task.of(
              "heap",
              small,
              "compressed-tree LPF under " + SMALL_HEAP,
              repeat,
              Programs.withVariable("JAVA_OPTS=" + SMALL_HEAP, lpf)));
      tasks.add(
          Task.of(
              "heap",
              small,
              "sdsl-lite cst_sada, no LPF, files on disk",
              repeat,
              programs.sdslTree(small)));
      tasks.add(Task.of("heap", small, Programs.YARDSTICK, repeat, programs.yardstick(small)));
    }
  }

  private void variants(String kind, TextFile text, List<String> variants) {
    for (String variant : variants) {
      // Otherwise a full collection may leave dead objects in place, and count them as used.
      List<String> command =
          Programs.withVariable(
              "JAVA_OPTS=-XX:MarkSweepDeadRatio=0", programs.cell(kind, text, variant));
      tasks.add(Task.of(kind, text, variant, 0, command));
    }
  }

  private void queries(TextFile whole) throws IOException, InterruptedException {
    TextFile large = corpus.prefix(whole, scale.structures());
    TextFile small = corpus.prefix(whole, scale.slowBuilds());
    for (String subject : QueryBenchmarks.SUBJECTS) {
      TextFile text = subject.startsWith("lce") ? small : large;
      tasks.add(
          Task.of(
              "query",
              text,
              subject,
              0,
              programs.cell("query", text, subject, Integer.toString(scale.roundMillis()))));
    }
    tasks.add(Task.of("query", large, "sdsl-lite", 0, programs.sdsl(large, scale.roundMillis())));
  }
}
