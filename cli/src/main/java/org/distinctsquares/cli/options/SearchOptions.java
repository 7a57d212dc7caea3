package org.distinctsquares.cli.options;

import org.distinctsquares.Squares;
import org.distinctsquares.cli.input.JoinedRecords;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Memory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What count and find search for, and with which engine. */
public final class SearchOptions {
  @Mixin FilterOptions filter = new FilterOptions();
  @Mixin EngineOptions engines = new EngineOptions();

  @Option(
      names = "--primitive",
      order = 13,
      description = "Keep only roots that are not a power of a shorter word.")
  boolean primitive;

  @Option(
      names = "--exponent",
      order = 14,
      paramLabel = "K",
      description = "Look for K copies of the root: 3 for cubes. Default: 2.")
  public int exponent = 2;

  @Option(
      names = "--pooled",
      order = 15,
      description = "Take each square once across all records, at its first occurrence.")
  public boolean pooled;

  public void check() {
    filter.check();
    Failure.checkAtLeast(2, exponent, "--exponent");
  }

  public int heapPerSymbol() {
    return Math.max(engines.heapPerSymbol(), exponent > 2 ? Memory.RUNS_ENGINE : 0)
        + (pooled ? Memory.EXTRA_FOR_POOLED_RECORDS : 0);
  }

  public Squares in(NamedText record, Console console) {
    return powers(filter.search(record, engines.engine(), console));
  }

  public Squares in(JoinedRecords all, Console console) {
    return powers(filter.search(all, engines.engine(), console));
  }

  private Squares powers(Squares search) {
    return search.withExponent(exponent).withPrimitiveOnly(primitive);
  }
}
