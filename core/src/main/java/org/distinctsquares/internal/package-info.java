/** Shared between this project's modules. Not API: anything here may change in any release. */
@NullMarked
package org.distinctsquares.internal;

import org.jspecify.annotations.NullMarked;
