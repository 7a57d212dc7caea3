package org.distinctsquares.cli.commands;

import java.util.Locale;

/** The arrays of the paper's first figure. */
enum ArrayKind {
  SA,
  ISA,
  LCP,
  PLCP,
  LPF;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
