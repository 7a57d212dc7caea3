package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.distinctsquares.TextCollection;
import org.distinctsquares.cli.input.NamedText;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.TreeJson;
import org.distinctsquares.cli.output.TreePicture;
import org.distinctsquares.cli.output.TreeView;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.tree.Decoration;
import org.distinctsquares.tree.Mast;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Draws the suffix tree with its squares, or the minimal augmented suffix tree (MAST)."
            + " Several records share one tree.",
    footer = {
      "  squares tree --string ababaaababa -o tree.svg",
      "  squares tree --mast --minimal --output-format json book.txt"
    })
final class TreeCommand extends TreeJob {
  enum Style {
    DOT,
    SVG,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
  List<String> files = new ArrayList<>();

  @Option(
      names = "--mast",
      order = 1,
      description = "Add a node at the root of each square, and count non-overlapping occurrences.")
  boolean mast;

  @Option(
      names = "--minimal",
      order = 2,
      description = "With --mast, keep only the added nodes where the count changes.")
  boolean minimal;

  @Option(
      names = "--one-based",
      order = 3,
      description = "Count positions and nodes from 1, as the paper does.")
  boolean oneBased;

  @Option(
      names = "--output-format",
      order = 80,
      paramLabel = "STYLE",
      description = "${COMPLETION-CANDIDATES}. Default: by the extension of -o, or else dot.")
  @Nullable Style style;

  @Option(
      names = "--label-length",
      order = 81,
      paramLabel = "N",
      description = "Cut labels to N symbols; 0 prints them whole. Default: 32.")
  int labelLength = 32;

  @Override
  List<String> textFiles() {
    return files;
  }

  private Style style() {
    String file = String.valueOf(outputFile).toLowerCase(Locale.ROOT);
    return style != null
        ? style
        : file.endsWith(".svg") ? Style.SVG : file.endsWith(".json") ? Style.JSON : Style.DOT;
  }

  @Override
  void run(Session session, Output out) throws IOException {
    if (minimal && !mast) {
      throw Failure.usage("--minimal needs --mast");
    }
    int limit = atLeast(0, labelLength, "--label-length") == 0 ? Integer.MAX_VALUE : labelLength;
    List<NamedText> records = readAll(session);
    TextCollection texts = collection(records);
    if (style() != Style.JSON && texts.joined().length() > TreePicture.MAX_SYMBOLS) {
      throw Failure.of(
          inputs(session).get(0).shown()
              + ": a picture of "
              + texts.joined().length()
              + " symbols would be too large to read (the limit is "
              + TreePicture.MAX_SYMBOLS
              + "); use --output-format json, or --prefix");
    }
    Decoration decoration = decorate(texts, session.console);
    Mast counts = mast ? count(decoration, session.console) : null;
    TreeView view =
        new TreeView(
            records,
            decoration,
            counts != null && minimal ? counts.minimal() : counts,
            oneBased ? 1 : 0);
    switch (style()) {
      case JSON -> TreeJson.write(view, limit, out);
      case SVG -> out.write(new TreePicture(view, limit).svg().getBytes(UTF_8));
      case DOT -> out.write(new TreePicture(view, limit).dot().getBytes(UTF_8));
    }
  }
}
