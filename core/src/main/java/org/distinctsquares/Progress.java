package org.distinctsquares;

/** Hears how far a long computation has come, possibly from several threads at once. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (phase, fraction) -> {};

  /** Reports an estimate, from 0 to 1, for the named phase. The names are for display only. */
  void report(String phase, double fraction);
}
