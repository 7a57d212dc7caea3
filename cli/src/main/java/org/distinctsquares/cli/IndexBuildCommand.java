package org.distinctsquares.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.csa.CompressedIndex;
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
final class IndexBuildCommand extends TextJob {
  static final String RECORD_KEY = "record";

  @Parameters(arity = "0..1", paramLabel = "INPUT", description = INPUT_HELP)
  @Nullable String file;

  @Mixin SamplingOptions samplingOptions = new SamplingOptions(Sampling.DEFAULT);

  @Override
  List<String> textFiles() {
    return oneOrNone(file);
  }

  @Override
  int heapPerByte() {
    return Memory.indexConstruction(samplingOptions.sampling());
  }

  @Override
  void run(Session session, Output out) throws IOException {
    if (outputFile == null) {
      throw Failure.usage("name the index file with -o");
    }
    Sampling sampling = samplingOptions.sampling();
    List<NamedText> records = new ArrayList<>();
    readEach(
        session,
        text -> {
          if (!records.isEmpty()) {
            throw Failure.of(
                inputs(session).get(0).shown()
                    + ": an index holds one text, but there are several records; choose one with"
                    + " --record, as in --record "
                    + records.get(0).name().chars());
          }
          records.add(text);
        });
    NamedText only = records.get(0);
    Map<String, String> properties = new HashMap<>(only.notation().toProperties());
    properties.put(RECORD_KEY, only.name().chars());
    CompressedIndex.of(only.text(), sampling, session.console)
        .withProperties(properties)
        .writeTo(out);
  }
}
