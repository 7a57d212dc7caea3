/** The {@code squares} command. Its flags and output are API; its packages are not. */
@NullMarked
package org.distinctsquares.cli;

import org.jspecify.annotations.NullMarked;
