package org.distinctsquares.experiments;

import java.util.List;

/** One cell to measure: what its result will say of it, and its command. None means skip it. */
record Task(Result identity, List<String> command) {
  static Task of(String kind, TextFile text, String variant, int repeat, List<String> command) {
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

  Task with(String key, Object value) {
    return new Task(identity.with(key, value), command);
  }

  String cell() {
    return identity.get("cell");
  }
}
