package org.distinctsquares.cli.input;

import java.util.ArrayList;
import java.util.List;

/**
 * Where some bytes came from, as a shell would get them, so that advice can be pasted.
 *
 * @param input the input
 * @param filters the commands that its bytes have been through, such as {@code gzip -dc}
 */
record Origin(Input input, List<String> filters) {
  /** Stands for an input that cannot be opened twice. */
  private static final String PLACEHOLDER = "FILE";

  String shown() {
    return input.shown();
  }

  boolean isFile() {
    return input.size() >= 0 && !input.isLiteral();
  }

  Origin through(String filter) {
    List<String> all = new ArrayList<>(filters);
    all.add(filter);
    return new Origin(input, all);
  }

  /** Returns the file as one word of a shell command. */
  String file() {
    if (!isFile()) {
      return PLACEHOLDER;
    }
    String path = shown().startsWith("-") ? "./" + shown() : shown();
    // Messages escape backslashes, so a quote goes within double quotes.
    return path.matches("[\\w./+,@-]+") ? path : "'" + path.replace("'", "'\"'\"'") + "'";
  }

  /** Returns the command that writes the bytes. There must be a filter. */
  String pipeline() {
    List<String> commands = new ArrayList<>(filters);
    commands.set(0, filters.get(0) + " " + file());
    return String.join(" | ", commands);
  }
}
