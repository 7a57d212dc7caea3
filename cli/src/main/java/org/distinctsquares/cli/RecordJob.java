package org.distinctsquares.cli;

import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.session.Session;
import picocli.CommandLine.Mixin;

/** A command that writes a table with a header, record by record. */
abstract class RecordJob extends TextJob implements RecordPipeline.Work {
  @Mixin TableOptions tables = new TableOptions();

  @Override
  public boolean hasHeader() {
    return true;
  }

  @Override
  void run(Session session, Output out) {
    RecordPipeline.run(this, this, session, out);
  }
}
