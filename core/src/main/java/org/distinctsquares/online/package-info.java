/** The paper's online variant: squares of a text that arrives one symbol at a time. */
@NullMarked
package org.distinctsquares.online;

import org.jspecify.annotations.NullMarked;
