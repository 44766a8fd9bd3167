package org.jumpsweep.report.figure;

import java.util.List;

/** Points that belong together, with ascending x. Those with no finite place are dropped. */
public record Trace(String label, Style style, List<Point> points) {
  /** How a trace is drawn. */
  public enum Style {
    /** Marks with their intervals. */
    POINTS,
    /** Marks with their intervals, joined by a thin line. */
    JOINED,
    /** The same, with a dashed line. */
    JOINED_DASHED,
    LINE,
    DASHED,
    /** A grey dotted line for orientation, explained in the caption and absent from the legend. */
    GUIDE;

    boolean hasMarks() {
      return this == POINTS || this == JOINED || this == JOINED_DASHED;
    }
  }

  public Trace {
    points =
        points.stream()
            .filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y().value()))
            .toList();
  }
}
