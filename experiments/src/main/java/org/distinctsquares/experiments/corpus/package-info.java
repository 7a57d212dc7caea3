/** The texts, and the sizes at which they are used. */
@NullMarked
package org.distinctsquares.experiments.corpus;

import org.jspecify.annotations.NullMarked;
