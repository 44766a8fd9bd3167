package org.jumpsweep.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * The work of one Spark task, in units: runs, or chunks of an estimate. Its size is only a guess:
 * the task hands back what it does not get to.
 *
 * @param seconds the time after which no further unit is begun
 * @param firstUnitSeconds the time after which even the first unit is given up
 */
record Batch(long id, Length length, List<Slice> slices, double seconds, double firstUnitSeconds)
    implements Serializable {

  /** For how long a batch may hold its slot. */
  enum Length {
    /** Seconds: it gives up any unit that proves long. */
    QUICK,
    /** One unit of a cell whose units are known to be slow. */
    SLOW,
    /** Perhaps for ever: it finishes its first unit, whose cost is not known. */
    UNKNOWN,
    /** Not at all: it is empty, and only shows Spark that work is waiting. */
    PLACEHOLDER
  }

  /** Its work, for a message; empty for a placeholder. */
  Optional<String> describe() {
    long others = slices.stream().mapToLong(slice -> slice.ids.length).sum() - 1;
    String more = others > 0 ? " and " + others + " more" : "";
    return slices.stream().findFirst().map(first -> first.units.describe(first.ids[0]) + more);
  }

  /** What a task made: an output for each slice that it began. */
  record Result(long id, List<Output> outputs) implements Serializable {}

  /** The finished units of one slice, encoded, and what they cost. */
  static final class Output implements Serializable {
    private static final long serialVersionUID = 1;

    int units;
    double seconds;
    double evaluations;
    long rows;
    byte[] bytes = new byte[0];

    /** If not empty, what the next unit threw. */
    String failure = "";

    /** If positive, the next unit was given up after this long. */
    double abandonedSeconds;

    boolean isEmpty() {
      return units == 0 && failure.isEmpty() && abandonedSeconds == 0;
    }
  }
}
