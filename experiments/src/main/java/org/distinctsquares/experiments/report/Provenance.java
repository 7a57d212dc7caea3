package org.distinctsquares.experiments.report;

import java.util.List;
import org.distinctsquares.experiments.results.Selection;

/** Says where the results came from. */
final class Provenance {
  private static final List<String> FACTS =
      List.of(
          "commit", "date", "jvm", "flags", "processor", "cores", "memory", "system", "huge_pages");

  private Provenance() {}

  static Section of(Selection all) {
    DataTable setting =
        new DataTable(
            "environment",
            "Code and machine",
            "A run that was resumed under other conditions lists each.",
            List.of("what", "value"));
    for (String key : FACTS) {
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
