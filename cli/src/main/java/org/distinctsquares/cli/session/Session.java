package org.distinctsquares.cli.session;

import java.io.InputStream;
import java.io.OutputStream;

/** One run of the command: its standard streams, and what is known of the heap that it needs. */
public record Session(
    InputStream in, OutputStream out, Console console, boolean outIsTerminal, HeapAdvice heap) {}
