/** The raw results, which running writes and reporting reads. */
@NullMarked
package org.distinctsquares.experiments.results;

import org.jspecify.annotations.NullMarked;
