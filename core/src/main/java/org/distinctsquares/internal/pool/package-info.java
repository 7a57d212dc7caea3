/** What a pool keeps of the squares of many texts. Not API. */
@NullMarked
package org.distinctsquares.internal.pool;

import org.jspecify.annotations.NullMarked;
