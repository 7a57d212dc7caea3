/** What {@code scripts/reproduce} runs. Its flags, its files and {@code plugin} are API. */
@NullMarked
package org.distinctsquares.experiments;

import org.jspecify.annotations.NullMarked;
