/**
 * Suffix trees in primitive arrays, and what Sections 6 and 7 of the paper build on them.
 *
 * <p>Each step takes the one before: {@link org.distinctsquares.tree.SuffixTree}, its {@link
 * org.distinctsquares.tree.Decoration} with squares, and from that {@link
 * org.distinctsquares.tree.CommonSquares} or the {@link org.distinctsquares.tree.MastTopology} and
 * the {@link org.distinctsquares.tree.Mast} with its counts. All are immutable.
 */
@NullMarked
package org.distinctsquares.tree;

import org.jspecify.annotations.NullMarked;
