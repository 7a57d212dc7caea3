/** One class for each command: its options, then how it reads, computes and writes. */
@NullMarked
package org.distinctsquares.cli.commands;

import org.jspecify.annotations.NullMarked;
