/**
 * Distinct squares and runs. Start with {@link org.distinctsquares.Squares}.
 *
 * <p>Positions start at 0 and ranges are half-open. There is no sentinel, and the empty text is
 * legal. "The paper" is Bannai, Inenaga and Köppl, <i>Computing All Distinct Squares in Linear Time
 * for Integer Alphabets</i>, CPM 2017.
 */
@NullMarked
package org.distinctsquares;

import org.jspecify.annotations.NullMarked;
