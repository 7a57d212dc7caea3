package org.distinctsquares.cli;

import java.util.List;
import org.distinctsquares.TextCollection;
import org.distinctsquares.cli.input.NamedText;

/** Turns positions in joined records back into a record and a position in it. */
record Places(List<NamedText> records, TextCollection texts) {
  static Places of(NamedText record) {
    return new Places(List.of(record), TextCollection.of(List.of(record.text())));
  }
}
