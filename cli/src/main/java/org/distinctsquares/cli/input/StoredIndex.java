package org.distinctsquares.cli.input;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.distinctsquares.Progress;
import org.distinctsquares.Text;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.csa.CompressedIndex;
import org.distinctsquares.csa.CompressedSuffixArray;
import org.distinctsquares.csa.IndexFormatException;
import org.distinctsquares.csa.Sampling;

/** An index as the command stores it, with its record's name and notation in the properties. */
public record StoredIndex(CompressedIndex index) {
  public static final String HELP = "An index file.";
  public static final String PATTERN_HELP = "In the format of the indexed text.";
  private static final String RECORD_KEY = "record";

  public static StoredIndex of(NamedText record, Sampling sampling, Progress progress) {
    Map<String, String> properties = new HashMap<>(record.notation().toProperties());
    properties.put(RECORD_KEY, record.name().chars());
    return new StoredIndex(
        CompressedIndex.of(record.text(), sampling, progress).withProperties(properties));
  }

  public static StoredIndex load(String file, Session session) throws IOException {
    session.heap().algorithmNeeds(Memory.LOADED_INDEX);
    session.heap().holds(file, Input.of(file, session).size());
    try {
      return new StoredIndex(CompressedIndex.load(Input.path(file)));
    } catch (IndexFormatException e) {
      throw Failure.of(file + ": " + e.getMessage() + "; make a new one with squares index build");
    }
  }

  public Label recordName() {
    return Label.of(index.properties().getOrDefault(RECORD_KEY, ""));
  }

  public Notation notation() {
    CompressedSuffixArray csa = index.suffixArray();
    int sigma = csa.alphabetSize();
    return sigma == 0
        ? Notation.fromProperties(index.properties(), 0, -1)
        : Notation.fromProperties(index.properties(), csa.symbol(0), csa.symbol(sigma - 1));
  }

  /** Reads an argument as the indexed text was read. */
  public Text pattern(String argument) {
    return notation().parsePattern(Notation.argumentBytes(argument));
  }
}
