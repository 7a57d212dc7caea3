package org.distinctsquares.experiments.run;

import java.util.List;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.results.Result;

/** One cell to measure: what its result will say of it, and its command. None means skip it. */
public record Task(Result identity, List<String> command) {
  public static Task of(
      String kind, TextFile text, String variant, int repeat, List<String> command) {
    String cell =
        String.join(
            "/",
            kind,
            text.name(),
            Long.toString(text.length()),
            variant,
            Integer.toString(repeat));
    return new Task(
        Result.of(
            "kind",
            kind,
            "cell",
            cell,
            "text",
            text.name(),
            "n",
            text.length(),
            "variant",
            variant),
        command);
  }

  public Task with(String key, Object value) {
    return new Task(identity.with(key, value), command);
  }

  public String cell() {
    return identity.get("cell");
  }
}
