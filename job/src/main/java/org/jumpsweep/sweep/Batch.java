package org.jumpsweep.sweep;

import java.io.Serializable;
import java.util.List;

/**
 * The work of one Spark task, in units: runs, or chunks of an estimate. Its size is only a guess:
 * the task hands back what it does not get to.
 *
 * @param seconds the time after which no further unit is begun
 * @param firstUnitSeconds the time after which even the first unit is given up
 */
record Batch(long id, List<Slice> items, double seconds, double firstUnitSeconds)
    implements Serializable {
  /** A batch that finishes its first unit, however long that takes. */
  Batch(long id, List<Slice> items, double seconds) {
    this(id, items, seconds, Double.POSITIVE_INFINITY);
  }

  /**
   * What a task made.
   *
   * @param outputs one for each item that it began
   * @param abandonedSeconds if positive, the last item's next unit was given up after this long
   */
  record Result(long id, List<Output> outputs, double abandonedSeconds) implements Serializable {}

  /** The finished units of one slice, encoded, and what they cost. */
  static final class Output implements Serializable {
    private static final long serialVersionUID = 1;

    /** If not empty, what the next unit threw. */
    String failure = "";

    int units;
    double seconds;
    double evaluations;
    long rows;
    byte[] bytes = new byte[0];
  }
}
