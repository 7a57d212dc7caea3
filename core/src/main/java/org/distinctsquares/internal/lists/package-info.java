/** Sorted lists in little space. Not API: anything here may change in any release. */
@NullMarked
package org.distinctsquares.internal.lists;

import org.jspecify.annotations.NullMarked;
