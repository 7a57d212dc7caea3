/**
 * Times queries on rival structures. Each lives in a process of its own, so that Java and C++ take
 * part alike and no structure shapes the code that is compiled for another.
 */
@NullMarked
package org.distinctsquares.experiments.queries;

import org.jspecify.annotations.NullMarked;
