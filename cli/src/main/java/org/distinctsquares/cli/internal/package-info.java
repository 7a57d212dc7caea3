/** What the command's input and output share. Not API. */
@NullMarked
package org.distinctsquares.cli.internal;

import org.jspecify.annotations.NullMarked;
