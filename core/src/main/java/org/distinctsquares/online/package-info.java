/**
 * Squares of a text that arrives one symbol at a time. {@link
 * org.distinctsquares.online.ImmediateSquares} reports each as soon as it ends. {@link
 * org.distinctsquares.online.OnlineSquares} is the paper's variant, which reports it up to two LZ
 * factors later.
 */
@NullMarked
package org.distinctsquares.online;

import org.jspecify.annotations.NullMarked;
