/**
 * LPF, and the parts of the paper's Algorithm 1. Not API: anything here may change in any release.
 */
@NullMarked
package org.distinctsquares.internal.lz;

import org.jspecify.annotations.NullMarked;
