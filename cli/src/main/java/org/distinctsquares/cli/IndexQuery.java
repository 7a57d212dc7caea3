package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.distinctsquares.Text;
import org.distinctsquares.cli.input.Input;
import org.distinctsquares.cli.input.Notation;
import org.distinctsquares.cli.output.Output;
import org.distinctsquares.cli.output.Rows;
import org.distinctsquares.cli.output.Table;
import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.cli.session.Label;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.cli.session.Session;
import org.distinctsquares.csa.CompressedIndex;
import org.distinctsquares.csa.CompressedSuffixArray;
import org.distinctsquares.csa.IndexFormatException;
import org.distinctsquares.succinct.Space;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands that read an index. */
abstract class IndexQuery extends Job {

  @Parameters(index = "0", paramLabel = "FILE", description = "An index file.")
  String file = "";

  @Mixin TableOptions tables = new TableOptions();

  abstract void answer(CompressedIndex index, Session session, Output out) throws IOException;

  @Override
  final List<String> inputFiles() {
    return List.of(file);
  }

  @Override
  final int heapPerSymbol() {
    return Memory.LOADED_INDEX;
  }

  @Override
  final void run(Session session, Output out) throws IOException {
    session.holds(file, Input.of(file, session).size());
    CompressedIndex index;
    try {
      index = CompressedIndex.load(Path.of(file.equals("-") ? "/dev/stdin" : file));
    } catch (IndexFormatException e) {
      throw Failure.of(file + ": " + e.getMessage() + "; make a new one with squares index build");
    }
    answer(index, session, out);
  }

  static Notation notation(CompressedIndex index) {
    CompressedSuffixArray csa = index.suffixArray();
    int sigma = csa.alphabetSize();
    return sigma == 0
        ? Notation.fromProperties(index.properties(), 0, -1)
        : Notation.fromProperties(index.properties(), csa.symbol(0), csa.symbol(sigma - 1));
  }

  final void writeColumn(String name, int[] values, Output out) {
    Rows rows = tables.of(name).rows(out);
    Arrays.stream(values).forEach(value -> rows.add(value).end());
    rows.drain();
  }

  @Command(
      name = "info",
      description = "Prints what an index holds, and the size in bits of each part.",
      footer = "  squares index info dna.sqi")
  static final class Info extends IndexQuery {
    @Override
    void answer(CompressedIndex index, Session session, Output out) {
      CompressedSuffixArray csa = index.suffixArray();
      Rows rows = tables.of("key", "value").rows(out);
      rows.add(Label.of("format_version")).add(CompressedIndex.FORMAT_VERSION).end();
      rows.add(Label.of("record"))
          .add(Label.of(index.properties().getOrDefault(IndexBuildCommand.RECORD_KEY, "")))
          .end();
      rows.add(Label.of("format")).add(Label.of(notation(index).format().toString())).end();
      rows.add(Label.of("n")).add(csa.length()).end();
      rows.add(Label.of("sigma")).add(csa.alphabetSize()).end();
      rows.add(Label.of("sa_sample")).add(csa.sampling().saRate()).end();
      rows.add(Label.of("isa_sample")).add(csa.sampling().isaRate()).end();
      writeSpace("bits", index.space(), rows);
      rows.drain();
    }

    private static void writeSpace(String key, Space space, Rows rows) {
      rows.add(Label.of(key)).add(space.bits()).end();
      space
          .parts()
          .forEach(
              part ->
                  writeSpace(
                      key + "." + part.name().toLowerCase(Locale.ROOT).replace(' ', '_'),
                      part,
                      rows));
    }
  }

  @Command(
      name = "get",
      description = "Prints entries of an array, one a line.",
      footer = "  squares index get dna.sqi lpf 0 1000 2000")
  static final class Get extends IndexQuery {
    @Parameters(index = "1", paramLabel = "ARRAY", description = "${COMPLETION-CANDIDATES}.")
    ArrayKind kind = ArrayKind.SA;

    @Parameters(index = "2..*", arity = "1..*", paramLabel = "I", description = "Indices from 0.")
    int[] indices = {};

    @Override
    void answer(CompressedIndex index, Session session, Output out) {
      CompressedSuffixArray csa = index.suffixArray();
      IntUnaryOperator array =
          switch (kind) {
            case SA -> csa::sa;
            case ISA -> csa::isa;
            case LCP -> index.lcp()::get;
            case PLCP -> index.plcp()::get;
            case LPF -> index.lpf()::get;
          };
      for (int i : indices) {
        if (i < 0 || i >= csa.length()) {
          throw Failure.usage(file + ": index " + i + " is outside [0, " + csa.length() + ")");
        }
      }
      writeColumn(kind.toString(), Arrays.stream(indices).map(array).toArray(), out);
    }
  }

  /** A query that takes a pattern. */
  abstract static class PatternQuery extends IndexQuery {
    @Parameters(
        index = "1",
        paramLabel = "PATTERN",
        description = "In the format of the indexed text.")
    String pattern = "";

    final Text patternIn(CompressedIndex index) {
      return notation(index).parsePattern(Notation.argumentBytes(pattern));
    }
  }

  @Command(
      name = "count",
      description = "Counts the occurrences of a pattern.",
      footer = "  squares index count dna.sqi GATTACA")
  static final class Count extends PatternQuery {

    @Override
    void answer(CompressedIndex index, Session session, Output out) {

      writeColumn("count", new int[] {index.suffixArray().count(patternIn(index))}, out);
    }
  }

  @Command(
      name = "locate",
      description = "Prints where a pattern occurs, in increasing order.",
      footer = "  squares index locate dna.sqi GATTACA")
  static final class Locate extends PatternQuery {

    @Override
    void answer(CompressedIndex index, Session session, Output out) {
      writeColumn("position", index.suffixArray().locate(patternIn(index)), out);
    }
  }

  @Command(
      name = "extract",
      description =
          "Prints the symbols from FROM up to TO: bytes and text exactly, and other symbols one a"
              + " line.",
      footer = "  squares index extract dna.sqi 1000 1060")
  static final class Extract extends IndexQuery {
    private static final int CHUNK = 1 << 16;

    @Parameters(index = "1", paramLabel = "FROM", description = "The first position.")
    int from;

    @Parameters(index = "2", paramLabel = "TO", description = "The position after the last.")
    int to;

    @Override
    void answer(CompressedIndex index, Session session, Output out) throws IOException {
      int n = index.suffixArray().length();
      if (from < 0 || from > to || to > n) {
        throw Failure.usage(
            file + ": the range [" + from + ", " + to + ") is not within [0, " + n + ")");
      }
      if (tables.style != Table.Style.TSV) {
        throw Failure.usage("extract prints the text itself, and has no --output-format");
      }
      Notation notation = notation(index);
      boolean onLines = !notation.separator().isEmpty();
      boolean toTerminal = session.outIsTerminal && outputFile == null;
      for (int start = from; start < to; start += CHUNK) {
        Text text = Text.of(index.suffixArray().extract(start, Math.min(to, start + CHUNK)));
        for (int i = 0, step = onLines ? 1 : text.length(); i < text.length(); i += step) {
          Label piece = notation.spell(text, i, i + step, step);
          out.write(
              ((toTerminal ? piece.escaped() : piece.chars()) + (onLines ? "\n" : ""))
                  .getBytes(piece.binary() ? ISO_8859_1 : UTF_8));
        }
      }
      if (toTerminal && !onLines) {
        out.write('\n');
      }
    }
  }
}
