/**
 * Blockwise suffix sorting; start with {@link org.distinctsquares.csa.internal.SuffixStream}. Not
 * API: anything here may change in any release.
 */
@NullMarked
package org.distinctsquares.csa.internal;

import org.jspecify.annotations.NullMarked;
