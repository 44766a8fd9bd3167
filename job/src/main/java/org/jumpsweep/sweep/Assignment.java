package org.jumpsweep.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A batch as the driver knows it: with the queue of each item, and its expected cost. */
final class Assignment {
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

  final Length length;
  final List<WorkQueue> queues = new ArrayList<>();
  final List<Slice> items = new ArrayList<>();
  double seconds;
  double rows;
  long units;
  private long id;

  Assignment(Length length) {
    this.length = length;
  }

  void add(WorkQueue queue, Slice slice) {
    queues.add(queue);
    items.add(slice);
    seconds += slice.ids.length * slice.secondsPerUnit;
    rows += slice.ids.length * queue.rowsPerUnit();
    units += slice.ids.length;
  }

  Batch send(long batchId, double batchSeconds) {
    id = batchId;
    return length == Length.QUICK
        ? new Batch(id, items, batchSeconds, Pace.firstUnitSeconds(queues.get(0).secondsPerUnit()))
        : new Batch(id, items, batchSeconds);
  }

  /** The evaluations that the first unit may take; 0 for a chunk of an estimate. */
  long budget() {
    return items.get(0).units instanceof Units.OfRuns runs ? runs.settings().budget() : 0;
  }

  /** Its work, for a message; empty for a placeholder. */
  Optional<String> describe() {
    String more = units > 1 ? " and " + (units - 1) + " more" : "";
    return items.stream().findFirst().map(first -> first.units.describe(first.ids[0]) + more);
  }

  /** The first run, if it has been under way for long. */
  Optional<LongRun> longRun(LocalLink link, ExecutorWatch watch) {
    if ((length != Length.SLOW && length != Length.UNKNOWN)
        || watch.longestSeconds(id) < Pace.LONG_RUN_SECONDS
        || !(items.get(0).units instanceof Units.OfRuns runs)) {
      return Optional.empty();
    }
    double speed = link.evaluationsPerSecond.getOrDefault(id, 0.0);
    return Optional.of(
        new LongRun(
            runs.cell(),
            items.get(0).ids[0],
            watch.runningSeconds(id),
            watch.longestSeconds(id),
            budget(),
            speed > 0 ? OptionalDouble.of(budget() / speed) : OptionalDouble.empty()));
  }
}
