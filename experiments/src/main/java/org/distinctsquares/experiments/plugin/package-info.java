/**
 * Puts your own structures on our plots: implement {@link
 * org.distinctsquares.experiments.plugin.Plugin}. This is the only package of the module that is
 * API.
 */
@NullMarked
package org.distinctsquares.experiments.plugin;

import org.jspecify.annotations.NullMarked;
