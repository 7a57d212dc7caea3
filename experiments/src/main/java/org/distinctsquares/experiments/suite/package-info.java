/** One class for each experiment, listed in {@code Experiments}, and what they share. */
@NullMarked
package org.distinctsquares.experiments.suite;

import org.jspecify.annotations.NullMarked;
