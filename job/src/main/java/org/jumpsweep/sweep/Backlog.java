package org.jumpsweep.sweep;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimator;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Checkpoint;
import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;

/** The queues that have work waiting, sorted by what is known of their cost. */
final class Backlog {
  private static final Comparator<WorkQueue> IN_ORDER =
      Comparator.comparingInt(queue -> queue.order);

  private static final Comparator<WorkQueue> SLOWEST_FIRST =
      Comparator.comparingDouble(WorkQueue::secondsPerUnit).reversed().thenComparing(IN_ORDER);

  /** Queues of unknown cost with nothing under way. Most are still behind {@link #cells}. */
  private final NavigableSet<WorkQueue> untried = new TreeSet<>(IN_ORDER);

  /** Queues of unknown cost whose first unit is under way. They take turns for idle slots. */
  final NavigableSet<WorkQueue> awaited =
      new TreeSet<>(
          Comparator.<WorkQueue>comparingLong(queue -> queue.inFlight).thenComparing(IN_ORDER));

  // Queues whose units are known to be quick, or slow.
  final NavigableSet<WorkQueue> quick = new TreeSet<>(SLOWEST_FIRST);
  final NavigableSet<WorkQueue> slow = new TreeSet<>(SLOWEST_FIRST);

  /** A rival may give one of these a new round at any time, so they exist from the start. */
  private final Map<CellLedger, RunQueue> inRounds = new HashMap<>();

  /** The runs of the rounds that have begun since the start. */
  long addedRuns;

  private final Ledger ledger;
  private final Iterator<CellLedger> cells;
  private final BiFunction<Cell, EstimateRequest, Optional<Checkpoint>> checkpoints;
  private final Outbox outbox;
  private int opened;
  private long unopened;
  private long unmeasuredUnits;
  private double measuredSeconds;
  private double measuredUnits;

  Backlog(
      Ledger ledger,
      BiFunction<Cell, EstimateRequest, Optional<Checkpoint>> checkpoints,
      Outbox outbox) {
    this.checkpoints = checkpoints;
    this.outbox = outbox;
    this.ledger = ledger;
    cells = ledger.cells().iterator();
    long estimates = ledger.estimates(EstimateState.MISSING);
    unopened =
        estimates + ledger.cells().stream().filter(cell -> cell.runs().missing() > 0).count();
    unmeasuredUnits = estimates + ledger.runs().missing();
    ledger.cells().stream()
        .filter(CellLedger::isOpen)
        .forEach(cell -> inRounds.put(cell, openRuns(cell)));
  }

  /** Queues the rounds that a queue's results have made due. */
  void advance(WorkQueue queue) {
    if (queue instanceof RunQueue runs) {
      for (CellLedger cell : ledger.advance(runs.ledger)) {
        RunQueue grown = requireNonNull(inRounds.get(cell));
        update(grown, () -> addedRuns += grown.catchUp());
      }
    }
  }

  /** The next queue to try, in the config's order. */
  Optional<WorkQueue> untried() {
    while (untried.isEmpty() && cells.hasNext()) {
      open(cells.next());
    }
    return untried.isEmpty() ? Optional.empty() : Optional.of(untried.first());
  }

  long untriedCount() {
    return unopened + untried.size();
  }

  /** The kernel time that the unfinished units of known cost will take. */
  double measuredSeconds() {
    return Math.max(0, measuredSeconds);
  }

  /** The same for all unfinished units, taking the others for average ones. */
  double expectedSeconds() {
    return measuredSeconds() * (1 + unmeasuredUnits / Math.max(1, measuredUnits));
  }

  /** The units that are waiting or in a batch. */
  long unfinishedUnits() {
    return unmeasuredUnits + (long) measuredUnits;
  }

  boolean isAllMeasured() {
    return unmeasuredUnits == 0;
  }

  /** Changes a queue. Its place depends on its state, so all changes go through here. */
  void update(WorkQueue queue, Runnable change) {
    untried.remove(queue);
    awaited.remove(queue);
    quick.remove(queue);
    slow.remove(queue);
    count(queue, -1);
    change.run();
    enter(queue);
  }

  private RunQueue openRuns(CellLedger cell) {
    RunQueue queue = new RunQueue(opened++, cell, outbox);
    unopened -= Long.signum(queue.waiting);
    unmeasuredUnits -= queue.waiting;
    enter(queue);
    return queue;
  }

  private void open(CellLedger cell) {
    if (cell.runs().missing() > 0 && !inRounds.containsKey(cell)) {
      openRuns(cell);
    }
    if (cell.estimate() == EstimateState.MISSING) {
      unopened--;
      unmeasuredUnits--;
      EstimateRequest request = cell.request.orElseThrow();
      Estimator estimator = Estimators.choose(cell.cell(), request);
      Optional<Checkpoint> saved = checkpoints.apply(cell.cell(), request);
      enter(new EstimateQueue(opened++, cell.cell(), request, estimator, saved, outbox));
    }
  }

  private void enter(WorkQueue queue) {
    count(queue, 1);
    if (queue.waiting > 0 && queue.finished == 0) {
      (queue.inFlight > 0 ? awaited : untried).add(queue);
    } else if (queue.waiting > 0) {
      (queue.secondsPerUnit() > Pace.SLOW_UNIT_SECONDS ? slow : quick).add(queue);
    }
  }

  private void count(WorkQueue queue, int sign) {
    long units = sign * (queue.waiting + queue.inFlight);
    if (queue.finished == 0) {
      unmeasuredUnits += units;
    } else {
      measuredUnits += (double) units;
      measuredSeconds += units * queue.secondsPerUnit();
    }
  }
}
