/** Groups of options that commands mix in. Each checks its flags and turns them into objects. */
@NullMarked
package org.distinctsquares.cli.options;

import org.jspecify.annotations.NullMarked;
