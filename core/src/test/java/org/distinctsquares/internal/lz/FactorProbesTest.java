package org.distinctsquares.internal.lz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.distinctsquares.Text;
import org.distinctsquares.index.SuffixArrays;
import org.distinctsquares.internal.text.Search;
import org.distinctsquares.internal.text.Symbols;
import org.distinctsquares.oracle.Words;
import org.distinctsquares.succinct.BlockRmq;
import org.distinctsquares.succinct.IntArray;
import org.junit.jupiter.api.Test;

class FactorProbesTest {
  @Test
  void workStaysLinearOnHardFamilies() {
    for (int size : new int[] {50_000, 500_000}) {
      for (int[] word : Words.hard(size)) {
        Text text = Words.text(word);
        int[] values = SuffixArrays.lpf(text);
        long[] reads = {0};
        IntArray lpf =
            IntArray.of(
                values.length,
                i -> {
                  reads[0]++;
                  return values[i];
                });
        long work =
            FactorProbes.probeAll(
                Search.allSquares(Symbols.of(text)), lpf, BlockRmq.of(lpf), (s, p) -> {});
        assertTrue(work < 150L * size, "comparisons: " + work);
        assertTrue(reads[0] < 20L * size, "LPF reads: " + reads[0]);
      }
    }
  }
}
