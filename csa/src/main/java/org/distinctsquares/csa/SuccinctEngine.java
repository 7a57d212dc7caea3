package org.distinctsquares.csa;

import java.util.Objects;
import org.distinctsquares.Engine;
import org.distinctsquares.SquareSink;
import org.distinctsquares.Squares;
import org.distinctsquares.internal.lz.FactorProbes;
import org.distinctsquares.internal.text.Search;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.succinct.IntArray;
import org.distinctsquares.succinct.SuccinctRmq;

/**
 * Algorithm 1 on the 2n-bit LPF array and the succinct RMQ, both built in compressed space. The
 * time and space are those of {@link LpfAlgorithm#compressedTree}, on one thread.
 */
public final class SuccinctEngine implements Engine {
  private final Sampling sampling;

  /** Builds its tree with the given sampling. */
  public SuccinctEngine(Sampling sampling) {
    this.sampling = Objects.requireNonNull(sampling);
  }

  @Override
  public void find(Squares search, SquareSink sink) {
    IntArray lpf = LpfAlgorithm.compressedTree(sampling).compute(search.text(), search.progress());
    search.progress().report("range minima", 0);
    Search asked =
        new Search(
            Symbols.of(search.text()),
            search.minPeriod(),
            search.maxPeriod(),
            search.exponent(),
            search.primitiveOnly(),
            search.threads(),
            search.progress());
    FactorProbes.probeAll(asked, lpf, SuccinctRmq.of(lpf), sink);
  }
}
