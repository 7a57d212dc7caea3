/** Tables, pictures and their destinations. Not API. */
@NullMarked
package org.distinctsquares.cli.internal.output;

import org.jspecify.annotations.NullMarked;
