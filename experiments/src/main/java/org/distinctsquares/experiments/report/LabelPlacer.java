package org.distinctsquares.experiments.report;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Puts labels beside points, one after another. A label stays in the frame and covers no marker and
 * no other label. Where it can, it also avoids lines and the neighbourhood of other points.
 */
final class LabelPlacer {
  /** A placed label. One that is far from its point has a line that leads to it. */
  record Label(int colour, String text, Rectangle2D box, Optional<Line2D> leader) {}

  /** A little more than the radius of a marker. */
  private static final double CLEARANCE = 3.5;

  /** How far from its marker a label is tried. All but the first need a leading line. */
  private static final double[] DISTANCES = {0, 7, 14, 22, 32, 45, 60};

  private static final int DIRECTIONS = 16;

  /** Crossing a line is as bad as being so many points further away. */
  private static final double CROSSING_COST = 12;

  /** A label that could be taken for another point's is worse still. */
  private static final double AMBIGUITY_COST = 20;

  private final Rectangle2D frame;
  private final List<Point2D> markers;
  private final List<Line2D> lines;
  private final List<Label> placed = new ArrayList<>();

  LabelPlacer(Rectangle2D frame, List<Point2D> markers, List<Line2D> lines) {
    this.frame = frame;
    this.markers = markers;
    this.lines = new ArrayList<>(lines);
  }

  List<Label> placed() {
    return placed;
  }

  /** Leaves the label out if there is no room for it near its point. */
  void place(int colour, String text, Font font, Point2D point) {
    double width = font.width(text) + 1;
    double height = font.size() + 1;
    List<Label> candidates = new ArrayList<>();
    for (double distance : DISTANCES) {
      for (int i = 0; i < DIRECTIONS; i++) {
        double angle = 2 * Math.PI * i / DIRECTIONS;
        double dx = StrictMath.sin(angle);
        double dy = -StrictMath.cos(angle);
        Point2D touch = along(point, dx, dy, CLEARANCE + 0.5 + distance);
        // The box touches that spot with the side or corner that faces the point.
        double left = touch.getX() + width * (side(dx) - 1) / 2;
        double top = touch.getY() + height * (side(dy) - 1) / 2;
        Line2D leader = new Line2D.Double(along(point, dx, dy, CLEARANCE - 1), touch);
        candidates.add(
            new Label(
                colour,
                text,
                new Rectangle2D.Double(left, top, width, height),
                distance == 0 ? Optional.empty() : Optional.of(leader)));
      }
    }
    candidates.stream()
        .filter(label -> isFree(label.box()))
        .min(Comparator.comparingLong(label -> Math.round(cost(label, point))))
        .ifPresent(
            label -> {
              placed.add(label);
              label.leader().ifPresent(lines::add);
            });
  }

  private static double side(double direction) {
    return Math.abs(direction) < 0.1 ? 0 : Math.signum(direction);
  }

  private static Point2D along(Point2D start, double dx, double dy, double distance) {
    return new Point2D.Double(start.getX() + dx * distance, start.getY() + dy * distance);
  }

  private boolean isFree(Rectangle2D box) {
    return frame.contains(box)
        && markers.stream().allMatch(marker -> distance(box, marker) >= CLEARANCE)
        && placed.stream().noneMatch(other -> other.box().intersects(box));
  }

  private double cost(Label label, Point2D point) {
    double distance = distance(label.box(), point);
    // A line through the text harms more than one across its leader.
    long crossings = 2 * lines.stream().filter(label.box()::intersectsLine).count();
    List<Point2D> others = markers.stream().filter(marker -> !marker.equals(point)).toList();
    if (label.leader().isPresent()) {
      Line2D leader = label.leader().get();
      crossings += lines.stream().filter(leader::intersectsLine).count();
      crossings += placed.stream().filter(other -> other.box().intersectsLine(leader)).count();
      crossings += others.stream().filter(other -> leader.ptSegDist(other) < CLEARANCE).count();
    }
    double reach = Math.max(2 * CLEARANCE, distance);
    boolean isAmbiguous = others.stream().anyMatch(other -> distance(label.box(), other) < reach);
    return distance + CROSSING_COST * crossings + (isAmbiguous ? AMBIGUITY_COST : 0);
  }

  private static double distance(Rectangle2D box, Point2D point) {
    return point.distance(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
  }
}
