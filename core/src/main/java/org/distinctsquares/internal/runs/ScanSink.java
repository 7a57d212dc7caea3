package org.distinctsquares.internal.runs;

import org.distinctsquares.RunSink;

/** Takes what one worker of the scan finds. Runs of one period arrive from left to right. */
@FunctionalInterface
interface ScanSink extends RunSink {
  /** Returns the length below which this sink has no use for a run of the given period. */
  default long leastLength(int period) {
    return 2L * period;
  }

  /** Takes many runs at once; by default, one by one. */
  default void accept(Pyramid pyramid) {
    pyramid.forEachLayer(this);
  }
}
