package org.jumpsweep.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Checkpoint;
import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;

/** The queues that have work waiting, sorted by what is known of their cost. */
final class Backlog {
  static final Comparator<WorkQueue> IN_ORDER = Comparator.comparingInt(queue -> queue.order);
  private static final Comparator<WorkQueue> SLOWEST_FIRST =
      Comparator.comparingDouble(WorkQueue::secondsPerUnit).reversed().thenComparing(IN_ORDER);

  /** An estimate takes time and memory to begin, so its queue is made only when its turn comes. */
  private final Deque<Supplier<WorkQueue>> unopened = new ArrayDeque<>();

  /** Queues of unknown cost with nothing under way. */
  final NavigableSet<WorkQueue> untried = new TreeSet<>(IN_ORDER);

  /** Queues of unknown cost whose first unit is under way. They take turns for idle slots. */
  final NavigableSet<WorkQueue> awaited =
      new TreeSet<>(
          Comparator.<WorkQueue>comparingLong(queue -> queue.inFlight).thenComparing(IN_ORDER));

  // Queues whose units are known to be quick, or slow.
  final NavigableSet<WorkQueue> quick = new TreeSet<>(SLOWEST_FIRST);
  final NavigableSet<WorkQueue> slow = new TreeSet<>(SLOWEST_FIRST);

  private final Ledger ledger;

  /** A rival may give one of these a new round at any time. */
  private final Map<CellLedger, RunQueue> inRounds = new HashMap<>();

  /** The runs that it has taken in, those of later rounds too. */
  long runs;

  /** The units that are in no batch. */
  long waiting;

  // The unfinished units of unknown and of known cost, and the time that the latter will take.
  private long unmeasuredUnits;
  private long measuredUnits;
  private double measuredSeconds;

  Backlog(
      Ledger ledger,
      BiFunction<Cell, EstimateRequest, Optional<Checkpoint>> checkpoints,
      Outbox outbox) {
    this.ledger = ledger;
    int order = 0;
    for (CellLedger cell : ledger.cells()) {
      RunQueue queue = new RunQueue(order++, cell, outbox);
      update(queue, () -> runs += queue.catchUp());
      if (cell.isOpen()) {
        inRounds.put(cell, queue);
      }
      if (cell.estimate() == EstimateState.MISSING) {
        int its = order++;
        EstimateRequest request = cell.request.orElseThrow();
        unopened.add(
            () ->
                new EstimateQueue(
                    its, cell.cell(), request, checkpoints.apply(cell.cell(), request), outbox));
      }
    }
  }

  /** Takes a slice back from its task, and queues the rounds that its results have made due. */
  void settle(Slice slice, Batch.Output made) {
    update(slice.queue, () -> slice.queue.settle(slice, made));
    if (slice.queue instanceof RunQueue queue) {
      for (CellLedger cell : ledger.advance(queue.ledger)) {
        RunQueue grown = requireNonNull(inRounds.get(cell));
        update(grown, () -> runs += grown.catchUp());
      }
    }
  }

  /** Whether a queue is still to be tried. */
  boolean hasUntried() {
    while (untried.isEmpty() && !unopened.isEmpty()) {
      enter(unopened.remove().get());
    }
    return !untried.isEmpty();
  }

  long untriedCount() {
    return (long) unopened.size() + untried.size();
  }

  Slice take(WorkQueue queue, int most, double expectedSeconds) {
    leave(queue);
    Slice slice = queue.take(most, expectedSeconds);
    enter(queue);
    return slice;
  }

  /** The kernel time that the unfinished units of known cost will take. */
  double measuredSeconds() {
    return Math.max(0, measuredSeconds);
  }

  /** How many units of unknown cost are unfinished for each of known cost. */
  double unmeasuredShare() {
    return (double) (unmeasuredUnits + unopened.size()) / Math.max(1, measuredUnits);
  }

  /** Changes a queue. Its place depends on its state, so it must leave for that time. */
  private void update(WorkQueue queue, Runnable change) {
    leave(queue);
    change.run();
    enter(queue);
  }

  private void leave(WorkQueue queue) {
    count(queue, -1);
    placeOf(queue).remove(queue);
  }

  private void enter(WorkQueue queue) {
    count(queue, 1);
    if (queue.waiting > 0) {
      placeOf(queue).add(queue);
    }
  }

  private Set<WorkQueue> placeOf(WorkQueue queue) {
    if (queue.finished == 0) {
      return queue.inFlight > 0 ? awaited : untried;
    }
    return queue.secondsPerUnit() > Pace.SLOW_UNIT_SECONDS ? slow : quick;
  }

  private void count(WorkQueue queue, int sign) {
    waiting += sign * queue.waiting;
    long units = sign * (queue.waiting + queue.inFlight);
    unmeasuredUnits += queue.finished == 0 ? units : 0;
    measuredUnits += queue.finished == 0 ? 0 : units;
    measuredSeconds += units * queue.secondsPerUnit();
  }
}
