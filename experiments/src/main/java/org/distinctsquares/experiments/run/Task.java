package org.distinctsquares.experiments.run;

import java.util.List;
import java.util.function.Function;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.results.Result;

/**
 * One cell to run.
 *
 * @param identity what its result will say of it
 * @param command empty if the cell is to be skipped
 * @param reader makes sense of an output that has no RESULT line
 * @param prerequisite a cell that must have run well first, or the empty string
 */
public record Task(
    Result identity,
    List<String> command,
    Function<List<String>, Result> reader,
    String prerequisite) {
  /** Returns a task whose output, if it is a lone number, is the count of squares. */
  public static Task of(
      String kind, TextFile text, Object variant, int repeat, List<String> command) {
    String cell = kind + "/" + text.name() + "/" + text.length() + "/" + variant + "/" + repeat;
    Result identity = Result.of("kind", kind, "cell", cell, "text", text.name());
    return new Task(
        identity.with("n", text.length(), "variant", variant), command, Task::count, "");
  }

  private static Result count(List<String> lines) {
    String output = String.join("\n", lines).strip();
    return output.matches("\\d+") ? Result.of("squares", output) : Result.of();
  }

  public Task with(Object... keysAndValues) {
    return new Task(identity.with(keysAndValues), command, reader, prerequisite);
  }

  public Task readBy(Function<List<String>, Result> newReader) {
    return new Task(identity, command, newReader, prerequisite);
  }

  /** Returns this task for a command that prints no count, though it may print a number. */
  public Task unread() {
    return readBy(lines -> Result.of());
  }

  public Task after(Task first) {
    return new Task(identity, command, reader, first.cell());
  }

  public String cell() {
    return identity.get("cell");
  }
}
