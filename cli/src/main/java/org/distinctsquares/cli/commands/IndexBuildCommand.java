package org.distinctsquares.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.input.RecordSource;
import org.distinctsquares.cli.input.StoredIndex;
import org.distinctsquares.cli.options.InputOptions;
import org.distinctsquares.cli.options.SamplingOptions;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.csa.Blockwise;
import org.distinctsquares.csa.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Writes the index of a text to the file that -o names.",
    footer = {
      "  squares index build book.txt -o book.sqi",
      "  squares index build --record chr21 genome.fa.gz -o chr21.sqi"
    })
final class IndexBuildCommand extends Subcommand {

  @Parameters(arity = "0..1", paramLabel = "INPUT", description = InputOptions.HELP)
  @Nullable String file;

  @Mixin SamplingOptions samplingOptions = new SamplingOptions(Sampling.DEFAULT);
  @Mixin InputOptions input = new InputOptions();

  @Override
  List<String> inputFiles() {
    return Stream.ofNullable(file).toList();
  }

  @Override
  void run(Session session, Output out) throws IOException {
    if (outputFile == null) {
      throw Failure.usage("name the index file with -o");
    }
    Sampling sampling = samplingOptions.sampling();
    RecordSource source =
        input.open(inputFiles(), Memory.indexConstruction(sampling, Blockwise.DEFAULT), session);
    List<NamedText> records = new ArrayList<>();
    source.forEach(
        text -> {
          if (!records.isEmpty()) {
            throw Failure.of(
                source.inputs().get(0).shown()
                    + ": an index holds one text, but there are several records; choose one with"
                    + " --record, as in --record "
                    + records.get(0).name().chars());
          }
          records.add(text);
        });
    StoredIndex.of(records.get(0), sampling, session.console()).index().writeTo(out);
  }
}
