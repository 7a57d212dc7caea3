package org.distinctsquares.cli.options;

import org.distinctsquares.cli.session.Failure;
import org.distinctsquares.csa.Blockwise;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The space in which a compressed structure is built. */
public final class BlockwiseOptions {
  @Option(
      names = "--chunks",
      order = 22,
      paramLabel = "K",
      description =
          "Sort the suffixes in K chunks, from 1 to "
              + Blockwise.MAX_CHUNKS
              + ", in about 10/K bytes per symbol. More chunks take more time. Default: 12, or 20"
              + " for a compressed tree.")
  @Nullable Integer chunks;

  /** Returns the chosen settings, or else the given ones. */
  public Blockwise blockwise(Blockwise defaults) {
    try {
      return chunks == null ? defaults : new Blockwise(chunks, defaults.threads());
    } catch (IllegalArgumentException e) {
      throw Failure.usage("--chunks: " + e.getMessage());
    }
  }
}
