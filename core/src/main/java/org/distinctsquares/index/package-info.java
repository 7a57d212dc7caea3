/**
 * Plain indexes of a text: {@link org.distinctsquares.index.SuffixArrays} for SA, ISA, LCP, PLCP
 * and LPF, {@link org.distinctsquares.index.LzFactorization} and {@link
 * org.distinctsquares.index.Lce}. {@link org.distinctsquares.index.Repetitiveness} derives measures
 * from them.
 */
@NullMarked
package org.distinctsquares.index;

import org.jspecify.annotations.NullMarked;
