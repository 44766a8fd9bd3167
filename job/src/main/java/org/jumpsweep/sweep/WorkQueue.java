package org.jumpsweep.sweep;

import java.util.ArrayDeque;
import java.util.Deque;

/** The queue of one cell's runs, or of its estimate's chunks, with their cost as seen so far. */
abstract sealed class WorkQueue permits RunQueue, EstimateQueue {
  /** Breaks ties between lanes of equal cost. */
  final int order;

  final Deque<Slice> queue = new ArrayDeque<>(1);

  /** Units that are in no batch. */
  long waiting;

  /** Units that are in a batch. */
  long inFlight;

  long observed;
  double seconds;
  long rows;

  WorkQueue(int order) {
    this.order = order;
  }

  /** Puts more into the empty queue. Called only while units are waiting. */
  abstract void refill();

  /** Takes the results of a slice's finished units. */
  abstract void deliver(Slice slice, Batch.Yield made);

  double secondsPerUnit() {
    return observed == 0 ? 0 : seconds / observed;
  }

  double rowsPerUnit() {
    return Math.max(1, (double) rows / Math.max(1, observed));
  }

  /** Takes from one unit to this many. */
  Slice take(int units) {
    while (queue.isEmpty()) {
      refill();
    }
    Slice all = queue.removeFirst();
    Slice head = all.head(units);
    Slice rest = all.drop(head.end());
    if (!rest.isEmpty()) {
      queue.addFirst(rest);
    }
    waiting -= head.count();
    inFlight += head.count();
    return head;
  }

  /** Takes back what a task did not get to. */
  void giveBack(Slice slice) {
    if (!slice.isEmpty()) {
      queue.addFirst(slice);
      waiting += slice.count();
      inFlight -= slice.count();
    }
  }

  void finish(Slice slice, Batch.Yield made) {
    inFlight -= made.units;
    observed += made.units;
    seconds += made.seconds;
    rows += made.rows;
    if (made.units > 0) {
      deliver(slice, made);
    }
  }
}
