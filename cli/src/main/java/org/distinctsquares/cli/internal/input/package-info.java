/** From files, pipes and archives to records of symbols. Not API. */
@NullMarked
package org.distinctsquares.cli.internal.input;

import org.jspecify.annotations.NullMarked;
