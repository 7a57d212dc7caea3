/**
 * Texts in memory, their alphabets, and what is sought in them. Not API: anything here may change
 * in any release.
 */
@NullMarked
package org.distinctsquares.internal.text;

import org.jspecify.annotations.NullMarked;
