package org.example;

import java.util.List;
import java.util.function.Function;
import org.distinctsquares.experiments.plugin.Plugin;
import org.distinctsquares.experiments.plugin.Variant;
import org.distinctsquares.succinct.Rmq;

/** Offers one family of RMQs, with two block lengths. */
public final class ExamplePlugin implements Plugin {
  @Override
  public List<Variant<Function<int[], Rmq>>> rmqs() {
    return List.of(
        Variant.of("sparse-table", "b", 8, values -> new SparseTable(values, 8)),
        Variant.of("sparse-table", "b", 64, values -> new SparseTable(values, 64)));
  }
}
