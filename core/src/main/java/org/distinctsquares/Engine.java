package org.distinctsquares;

import org.distinctsquares.internal.lz.FactorProbes;
import org.distinctsquares.internal.lz.PreviousFactors;
import org.distinctsquares.internal.lz.RightRotations;
import org.distinctsquares.internal.runs.RunsEngine;
import org.distinctsquares.succinct.IntArray;

/** An algorithm that finds distinct squares. All engines give the same answers. */
@FunctionalInterface
public interface Engine {
  /**
   * Gives {@code sink} the leftmost occurrence of each square that {@code search} asks for. It
   * reads the text as written: {@link Squares#forEach} unrolls a circular word first.
   */
  void find(Squares search, SquareSink sink);

  /**
   * Returns the default: {@link #runs} while it stays within a linear budget of work, and {@link
   * #lz} otherwise, for squares. It takes O(n) time.
   */
  static Engine auto() {
    return (search, sink) -> {
      if (RunsEngine.findWithoutIndex(search.search(), sink)) {
        return;
      }
      if (search.exponent() == 2) {
        lz().find(search, sink);
      } else {
        // The time of lz grows with the exponent.
        RunsEngine.findWithIndex(search.search(), sink);
      }
    };
  }

  /**
   * Returns the paper's Algorithm 1, on one thread. It takes O(n) time, or O(Kn) for K-th powers,
   * and about 9 bytes per symbol beside the text.
   */
  static Engine lz() {
    return (search, sink) -> {
      int[] lpf = PreviousFactors.lpf(search.text(), search.progress());
      FactorProbes.probeAll(search.search(), IntArray.of(lpf), RightRotations.minimaOf(lpf), sink);
    };
  }

  /**
   * Returns the engine that derives squares from runs, in O(n) time. It builds no index and holds
   * little more than the distinct runs. A text crafted against its hashes can spend its budget of
   * work; it then finds the runs from Lyndon words with an LCE index, in about 32 bytes per symbol.
   */
  static Engine runs() {
    return (search, sink) -> {
      if (!RunsEngine.findWithoutIndex(search.search(), sink)) {
        RunsEngine.findWithIndex(search.search(), sink);
      }
    };
  }
}
