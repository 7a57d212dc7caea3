/** Sharing work between threads. Not API: anything here may change in any release. */
@NullMarked
package org.distinctsquares.internal.threads;

import org.jspecify.annotations.NullMarked;
