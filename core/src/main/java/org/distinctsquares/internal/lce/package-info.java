/** Ways to match a text with itself. Not API: anything here may change in any release. */
@NullMarked
package org.distinctsquares.internal.lce;

import org.jspecify.annotations.NullMarked;
