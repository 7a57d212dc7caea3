package org.distinctsquares.experiments.report;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives each family one style for a whole report. Families that share a plot differ in style. */
final class Palette {
  /** A marker, by its name in pgfplots and its outline around the origin in SVG. */
  enum Marker {
    CIRCLE("*", 2.2, "m-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0"),
    SQUARE("square*", 2, "m-2-2h4v4h-4"),
    TRIANGLE("triangle*", 3, "m0-3 2.6 4.5h-5.2"),
    DIAMOND("diamond*", 3, "m0-3 2.3 3-2.3 3-2.3-3"),
    PENTAGON("pentagon*", 2.5, "m0-2.5 2.4 1.7-.9 2.8h-3l-.9-2.8");

    final String pgfName;
    final double radius;
    final String outline;

    Marker(String pgfName, double radius, String outline) {
      this.pgfName = pgfName;
      this.radius = radius;
      this.outline = outline;
    }
  }

  /** A colour as 0xRRGGBB and a marker. Hollow markers tell families apart in grey print too. */
  record Style(int colour, Marker marker, boolean isHollow) {}

  /** Seven of Okabe and Ito's colours and four of Tol's, both made for colour-blind readers. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x882255, 0x999933,
    0x332288, 0x888888
  };

  private final Map<String, Integer> indices = new HashMap<>();

  Palette(List<Plot> plots) {
    for (String family :
        plots.stream().flatMap(plot -> plot.families().stream()).distinct().toList()) {
      BitSet taken = new BitSet();
      plots.stream()
          .map(Plot::families)
          .filter(families -> families.contains(family))
          .flatMap(List::stream)
          .filter(indices::containsKey)
          .forEach(neighbour -> taken.set(index(neighbour)));
      indices.put(family, taken.nextClearBit(0));
    }
  }

  private int index(String family) {
    return Objects.requireNonNull(indices.get(family), family);
  }

  Style of(String family) {
    int i = index(family);
    Marker[] markers = Marker.values();
    return new Style(
        COLOURS[i % COLOURS.length], markers[i % markers.length], i / markers.length % 2 == 1);
  }
}
