package org.jumpsweep.report.figure;

import java.util.List;

/** Points that belong together, with ascending x. Those with no finite place are dropped. */
public record Trace(String label, Style style, List<Datum> points, Trace.LineId id) {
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
    /** A line in a shaded band, whose ends are the points' intervals. */
    BAND,
    /** A grey dotted line for orientation, explained in the caption and absent from the legend. */
    GUIDE,
    /** A row of a heat map, in which y gives the colour. A figure has only such traces or none. */
    TILES;

    public boolean hasMarks() {
      return this == POINTS || this == JOINED || this == JOINED_DASHED || this == TILES;
    }
  }

  /**
   * What a line stands for, the same in every figure of a report.
   *
   * @param name an algorithm with its parameters, or else a formula or the like
   * @param series tells the lines of one such setting apart; empty for what is no setting
   */
  public record LineId(String name, String series) {
    boolean isSetting() {
      return !series.isEmpty();
    }
  }

  public Trace {
    points =
        points.stream()
            .filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y().value()))
            .toList();
  }

  /** One that its label identifies. */
  public Trace(String label, Style style, List<Datum> points) {
    this(label, style, points, new LineId(label, ""));
  }
}
