/** Texts in memory, and their alphabets. Not API: anything here may change in any release. */
@NullMarked
package org.distinctsquares.internal.text;

import org.jspecify.annotations.NullMarked;
