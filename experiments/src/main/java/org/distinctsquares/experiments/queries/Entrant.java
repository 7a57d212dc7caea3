package org.distinctsquares.experiments.queries;

import java.util.List;

/**
 * A structure that takes part in a {@link Contest}.
 *
 * @param rival the variant whose rounds its own are compared with
 * @param command starts a process that serves as a {@link Subject} does
 */
public record Entrant(String variant, String rival, List<String> command, int warmUpMillis) {}
