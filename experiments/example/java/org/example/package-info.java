/** A plug-in to copy from. docs/reproducing.md says how to build and run it. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
