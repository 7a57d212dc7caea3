package org.distinctsquares.cli;

import org.distinctsquares.Squares;
import org.distinctsquares.TextCollection;
import org.distinctsquares.cli.session.Console;
import org.distinctsquares.cli.session.Memory;
import org.distinctsquares.tree.Decoration;
import org.distinctsquares.tree.Mast;
import org.distinctsquares.tree.MastTopology;
import org.distinctsquares.tree.SuffixTree;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that builds the decorated suffix tree of all its records. */
abstract class TreeJob extends TextJob {
  @Mixin EngineOptions engines = new EngineOptions();

  @Option(
      names = "--elias-fano",
      order = 32,
      description = "Hold the lists of squares in Elias-Fano form while they decorate the tree.")
  boolean eliasFano;

  final Decoration decorate(TextCollection texts, Squares search, Console console) {
    Decoration.Lists lists = eliasFano ? Decoration.Lists.ELIAS_FANO : Decoration.Lists.PLAIN;
    return Decoration.of(
        SuffixTree.of(texts, console), search.withThreads(threads).withProgress(console), lists);
  }

  final Decoration decorate(TextCollection texts, Console console) {
    return decorate(texts, Squares.of(texts.joined()).withEngine(engines.engine()), console);
  }

  static Mast count(Decoration decoration, Console console) {
    console.report("counting occurrences", 0);
    return Mast.of(MastTopology.of(decoration));
  }

  @Override
  final int maxTotalLength() {
    return SuffixTree.MAX_LENGTH;
  }

  @Override
  final int heapPerByte() {
    return Memory.SUFFIX_TREE_AND_MAST;
  }
}
