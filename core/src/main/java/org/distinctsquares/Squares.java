package org.distinctsquares;

import java.util.Objects;
import org.distinctsquares.internal.runs.RunsEngine;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.internal.threads.Workers;
import org.distinctsquares.succinct.internal.Checks;

/**
 * A search for the distinct squares of a text, each at its leftmost occurrence.
 *
 * <pre>{@code
 * SquareList squares = Squares.of("ababaaababa").list();
 * }</pre>
 *
 * <p>A search is immutable, and the {@code with} methods return a changed copy. Each call for a
 * result runs the {@link Engine}, which sets the time and space: by default O(n) of both.
 */
public final class Squares {
  private final Text text;
  private final Settings settings;

  private record Settings(int minPeriod, int maxPeriod, int exponent, boolean primitiveOnly) {}

  private final Engine engine;
  private final int threads;
  private final Progress progress;

  private Squares(Text text, Settings settings, Engine engine, int threads, Progress progress) {
    this.text = text;
    this.settings = settings;
    this.engine = Objects.requireNonNull(engine);
    this.threads = threads;
    this.progress = Objects.requireNonNull(progress);
  }

  /** Returns the search for all squares of {@code text}, by {@link Engine#auto} on all cores. */
  public static Squares of(Text text) {
    Settings all = new Settings(1, Integer.MAX_VALUE, 2, false);
    return new Squares(Symbols.of(text), all, Engine.auto(), Workers.CORES, Progress.NONE);
  }

  /** Searches {@link Text#of(byte[])}. */
  public static Squares of(byte[] bytes) {
    return of(Text.of(bytes));
  }

  /** Searches {@link Text#of(int[])}. */
  public static Squares of(int[] symbols) {
    return of(Text.of(symbols));
  }

  /** Searches {@link Text#of(CharSequence)}. */
  public static Squares of(CharSequence chars) {
    return of(Text.of(chars));
  }

  private Squares with(Settings changed) {
    return new Squares(text, changed, engine, threads, progress);
  }

  /** Keeps only periods from {@code min} to {@code max}, both included. */
  public Squares withPeriods(int min, int max) {
    Checks.inRange("least period", min, 1, Integer.MAX_VALUE);
    Checks.inRange("greatest period", max, min, Integer.MAX_VALUE);
    return with(new Settings(min, max, exponent(), primitiveOnly()));
  }

  /** Looks for {@code exponent >= 2} copies of a root in a row: 3 gives the distinct cubes. */
  public Squares withExponent(int exponent) {
    Checks.inRange("exponent", exponent, 2, Integer.MAX_VALUE);
    return with(new Settings(minPeriod(), maxPeriod(), exponent, primitiveOnly()));
  }

  /** Keeps, if so asked, only roots that are not themselves a power of a shorter word. */
  public Squares withPrimitiveOnly(boolean primitiveOnly) {
    return with(new Settings(minPeriod(), maxPeriod(), exponent(), primitiveOnly));
  }

  /** Uses another engine. */
  public Squares withEngine(Engine newEngine) {
    return new Squares(text, settings, newEngine, threads, progress);
  }

  /** Uses at most {@code count} threads. */
  public Squares withThreads(int count) {
    Checks.inRange("threads", count, 1, Integer.MAX_VALUE);
    return new Squares(text, settings, engine, count, progress);
  }

  /** Reports to {@code listener}. */
  public Squares withProgress(Progress listener) {
    return new Squares(text, settings, engine, threads, listener);
  }

  /** Gives each square to {@code sink} once, in no fixed order, on the calling thread. */
  public void forEach(SquareSink sink) {
    engine.find(this, sink);
  }

  /** Counts the squares without storing them. */
  public long count() {
    long[] count = {0};
    forEach((start, period) -> count[0]++);
    return count[0];
  }

  /** Returns the squares sorted by period, then start. */
  public SquareList list() {
    return SquareList.collect(this::forEach);
  }

  /**
   * Returns the runs, the maximal stretches that repeat their smallest period, which lie within the
   * period limits and hold at least {@link #exponent} copies. They always come from {@link
   * Engine#runs}, and sorting them takes up to 30 bytes each.
   */
  public RunList runs() {
    return new RunList(RunsEngine.list(this));
  }

  /** Returns the text. */
  public Text text() {
    return text;
  }

  /** Returns the least period asked for. */
  public int minPeriod() {
    return settings.minPeriod();
  }

  /** Returns the greatest period asked for. */
  public int maxPeriod() {
    return settings.maxPeriod();
  }

  /** Returns the number of copies of the root: 2 for squares. */
  public int exponent() {
    return settings.exponent();
  }

  /** Tells whether only primitive roots are asked for. */
  public boolean primitiveOnly() {
    return settings.primitiveOnly();
  }

  /** Returns the most threads that an engine may use. */
  public int threads() {
    return threads;
  }

  /** Returns where an engine reports. */
  public Progress progress() {
    return progress;
  }
}
