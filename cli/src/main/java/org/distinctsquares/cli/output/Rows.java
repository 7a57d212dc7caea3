package org.distinctsquares.cli.output;

import java.math.BigDecimal;
import org.distinctsquares.cli.session.Label;

/** Writes a table, one cell at a time. */
public interface Rows {
  /** Adds an integer. */
  Rows add(long number);

  /** Adds a decimal number. */
  Rows add(BigDecimal number);

  /** Adds text. */
  Rows add(Label label);

  /** Ends the row. */
  void end();

  /** Passes the finished rows to the stream beneath, without flushing that. */
  void drain();
}
