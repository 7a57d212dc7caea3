package org.distinctsquares.cli;

import java.util.ArrayList;
import java.util.List;
import org.distinctsquares.Progress;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.index.LzFactorization;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints the Lempel-Ziv factors. A source is an earlier start of the factor, or -1 for a new"
            + " symbol.",
    footer = "  squares lz --string ababaaababa")
final class LzCommand extends RecordJob {
  @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
  List<String> files = new ArrayList<>();

  @Override
  List<String> textFiles() {
    return files;
  }

  @Override
  int heapPerByte() {
    return Memory.LZ_FACTORIZATION;
  }

  @Override
  public Table table(NamedText first, boolean several) {
    return tables.perRecord(several, "start", "length", "source");
  }

  @Override
  public void write(NamedText record, int threadCount, Progress progress, Rows rows) {
    LzFactorization factors = LzFactorization.of(record.text(), progress);
    for (int x = 0; x < factors.size(); x++) {
      rows.add(record.name())
          .add(factors.start(x))
          .add(factors.length(x))
          .add(factors.source(x))
          .end();
    }
  }
}
