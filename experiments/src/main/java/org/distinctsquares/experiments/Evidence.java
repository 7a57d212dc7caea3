package org.distinctsquares.experiments;

import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.experiments.corpus.Corpus;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Section;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;

/** Compares the answers with outside values and with each other, and says where they came from. */
final class Evidence {
  private final Selection all;

  Evidence(Selection all) {
    this.all = all;
  }

  /** Counts comparisons, and keeps the first that fails. */
  private static final class Tally {
    private int count;
    private String failure = "";

    void compare(Result result, String key, String expected) {
      if (result.isOk() && !result.get(key).isEmpty() && !expected.isEmpty()) {
        count++;
        if (failure.isEmpty() && !result.get(key).equals(expected)) {
          failure =
              DataTable.MISMATCH
                  + ": "
                  + result.get("cell")
                  + " has "
                  + key
                  + " "
                  + result.get(key)
                  + ", not "
                  + expected;
        }
      }
    }

    void addTo(DataTable table, String check) {
      if (count > 0) {
        table.add(check, Integer.toString(count), failure.isEmpty() ? "all equal" : failure);
      }
    }
  }

  DataTable checks() {
    DataTable table =
        new DataTable(
            "checks",
            "Checks of the answers",
            "Outside values apply only to a text whose checksum is that of the reference build.",
            List.of("check", "comparisons", "outcome"));
    outsideValues()
        .addTo(
            table,
            "squares, their positions, runs, LCP and LZ against the authors' and Ellert's"
                + " programs");
    Tally formulas = new Tally();
    all.where("kind", "hard")
        .results()
        .forEach(result -> formulas.compare(result, "squares", result.get("expected")));
    formulas.addTo(table, "counts on the hard families against their formulas");
    agreement("squares")
        .addTo(table, "counts by engines, trees, streaming and repeats against each other");
    agreement("lpf_hash")
        .addTo(table, "LPF arrays of the four algorithms against each other, by hash");
    return table;
  }

  private Tally outsideValues() {
    Tally tally = new Tally();
    for (Result expected : Corpus.EXPECTED) {
      Selection named = all.where("text", expected.get("text"));
      if (named.where("kind", "text").get("sha256").startsWith(expected.get("text_sha256"))) {
        for (Result result : named.where("n", expected.get("bytes")).results()) {
          Stream.of("squares", "squares_sha256", "runs", "max_lcp", "z", "max_factor")
              .forEach(key -> tally.compare(result, key, expected.get(key)));
        }
      }
    }
    return tally;
  }

  private Tally agreement(String key) {
    Tally tally = new Tally();
    // A user's peer may print any number, so it is timed but not compared.
    List<Result> answers =
        all.ok().results().stream()
            .filter(
                result -> !result.get(key).isEmpty() && !result.get("variant").startsWith("peer "))
            .toList();
    for (Selection same : new Selection(answers).groupBy("text", "n")) {
      same.results().stream().skip(1).forEach(result -> tally.compare(result, key, same.get(key)));
    }
    return tally;
  }

  List<Result> unfinishedCells() {
    return all.results().stream()
        .filter(result -> result.get("status").matches("failed|timeout"))
        .toList();
  }

  DataTable unfinished() {
    DataTable table =
        new DataTable(
            "unfinished",
            "Cells that did not finish",
            "Use --retry-failed to run them again.",
            List.of("cell", "status", "cause"));
    unfinishedCells()
        .forEach(
            result -> table.add(result.get("cell"), result.get("status"), result.get("error")));
    return table;
  }

  Section provenance() {
    DataTable setting =
        new DataTable(
            "environment",
            "Code and machine",
            "A run that was resumed under other conditions lists each.",
            List.of("what", "value"));
    for (String key :
        List.of(
            "commit",
            "date",
            "jvm",
            "flags",
            "processor",
            "cores",
            "memory",
            "system",
            "huge_pages")) {
      all.where("kind", "environment")
          .groupBy(key)
          .forEach(same -> setting.add(key.replace('_', ' '), same.get(key)));
    }
    all.where("kind", "peer")
        .results()
        .forEach(peer -> setting.add(peer.get("peer"), peer.get("note")));
    DataTable texts =
        new DataTable("texts", "Texts", "", List.of("text", "origin", "bytes", "SHA-256"));
    all.where("kind", "text")
        .results()
        .forEach(
            text ->
                texts.add(text.get("text"), text.get("origin"), text.get("n"), text.get("sha256")));
    return new Section("Provenance", List.of(setting, texts), List.of());
  }
}
