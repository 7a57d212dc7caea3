/** What {@code scripts/reproduce} runs. Its flags and files are API; its classes are not. */
@NullMarked
package org.distinctsquares.experiments;

import org.jspecify.annotations.NullMarked;
