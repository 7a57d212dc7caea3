/** What every part of one run shares: its streams, its messages and its advice on the heap. */
@NullMarked
package org.distinctsquares.cli.session;

import org.jspecify.annotations.NullMarked;
