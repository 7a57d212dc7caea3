package org.distinctsquares.cli.input;

import java.util.List;
import org.distinctsquares.Text;
import org.distinctsquares.TextCollection;

/** Records in memory, with their symbols joined into one text. */
public record JoinedRecords(List<NamedText> records, TextCollection texts) {
  public static JoinedRecords of(List<NamedText> records) {
    return new JoinedRecords(
        records, TextCollection.of(records.stream().<Text>map(NamedText::text).toList()));
  }
}
