/** Runs, and squares from runs. Not API: anything here may change in any release. */
@NullMarked
package org.distinctsquares.internal.runs;

import org.jspecify.annotations.NullMarked;
