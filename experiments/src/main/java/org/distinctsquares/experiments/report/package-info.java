/** Tables, plots and checks, and the files that they are written to. */
@NullMarked
package org.distinctsquares.experiments.report;

import org.jspecify.annotations.NullMarked;
