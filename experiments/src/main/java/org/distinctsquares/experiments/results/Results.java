package org.distinctsquares.experiments.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;

/** The raw results: a file that only grows. Of two lines with the same cell, the later counts. */
public final class Results {
  /** The key under which one of several results of a cell names that cell. */
  public static final String PART_OF = "part_of";

  /** The key under which the cell's own result says how many those are. */
  public static final String PARTS = "parts";

  private final Path file;
  private final Map<String, Result> byCell = new LinkedHashMap<>();

  /** The length of the whole lines. An interruption may have left part of another. */
  private long validBytes;

  private Results(Path file) {
    this.file = file;
  }

  public static Results open(Path file) throws IOException {
    Results results = new Results(file);
    if (Files.exists(file)) {
      byte[] bytes = Files.readAllBytes(file);
      int length = new String(bytes, ISO_8859_1).lastIndexOf('\n') + 1;
      results.validBytes = length;
      new String(bytes, 0, length, UTF_8)
          .lines()
          .filter(line -> line.startsWith(Result.PREFIX))
          .map(Result::parse)
          .forEach(result -> results.byCell.put(result.get("cell"), result));
    }
    return results;
  }

  public void add(Result result) throws IOException {
    byte[] line = (result.line() + "\n").getBytes(UTF_8);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.truncate(validBytes).position(validBytes);
      Channels.newOutputStream(channel).write(line);
    }
    validBytes += line.length;
    byCell.put(result.get("cell"), result);
  }

  /** Adds a fact that a resumed run must share with the first. */
  public void requireSame(Result fact) throws IOException {
    Result before = byCell.get(fact.get("cell"));
    if (before == null) {
      add(fact);
    } else if (!before.equals(fact)) {
      throw new IOException(
          file + " is from other settings or texts (" + before.line() + "); choose another --out");
    }
  }

  /** Returns the result of a cell, which is empty if the cell has not run. */
  public Result get(String cell) {
    return byCell.getOrDefault(cell, Result.of());
  }

  public Selection all() {
    return new Selection(byCell.values().stream().filter(this::isCurrent).toList());
  }

  /** A part is void if the latest run of its cell did not finish, or had fewer parts. */
  private boolean isCurrent(Result result) {
    String cell = result.get(PART_OF);
    return cell.isEmpty()
        || Integer.parseInt(result.get("cell").substring(cell.length() + 1))
            < get(cell).number(PARTS);
  }
}
