/** Tables, pictures and their destinations. */
@NullMarked
package org.distinctsquares.cli.output;

import org.jspecify.annotations.NullMarked;
