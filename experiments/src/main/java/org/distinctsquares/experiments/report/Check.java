package org.distinctsquares.experiments.report;

import java.util.List;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;

/** A row of the table of checks. It counts comparisons, and keeps the first that fails. */
public final class Check {
  private final String title;
  private int count;
  private String failure = "";

  public Check(String title) {
    this.title = title;
  }

  /** Compares each value of {@code key} with that in the first result for the same text. */
  public static Check agreement(String title, Selection results, String key) {
    Check check = new Check(title);
    for (Selection same :
        results.ok().filter(result -> !result.get(key).isEmpty()).groupBy("text", "n")) {
      same.results().stream().skip(1).forEach(result -> check.compare(result, key, same.get(key)));
    }
    return check;
  }

  /** Does nothing if either value is missing. */
  public void compare(Result result, String key, String expected) {
    String actual = result.get(key);
    if (result.isOk() && !actual.isEmpty() && !expected.isEmpty()) {
      add(result, actual.equals(expected), "has " + key + " " + actual + ", not " + expected);
    }
  }

  public void add(Result result, boolean holds, String otherwise) {
    count++;
    if (!holds && failure.isEmpty()) {
      failure = DataTable.MISMATCH + ": " + result.get("cell") + " " + otherwise;
    }
  }

  static DataTable table(List<Check> checks) {
    DataTable table =
        new DataTable(
            "checks",
            "Checks of the answers",
            "Outside values apply only to a text whose checksum is that of the reference build.",
            List.of("check", "comparisons", "outcome"));
    for (Check check : checks) {
      if (check.count > 0) {
        String outcome = check.failure.isEmpty() ? "all equal" : check.failure;
        table.add(check.title, Integer.toString(check.count), outcome);
      }
    }
    return table;
  }
}
