/** From files, pipes and archives to records of symbols. */
@NullMarked
package org.distinctsquares.cli.input;

import org.jspecify.annotations.NullMarked;
