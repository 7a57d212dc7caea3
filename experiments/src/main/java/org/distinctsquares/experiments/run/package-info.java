/** Runs cells, each in a process of its own, and measures them. */
@NullMarked
package org.distinctsquares.experiments.run;

import org.jspecify.annotations.NullMarked;
