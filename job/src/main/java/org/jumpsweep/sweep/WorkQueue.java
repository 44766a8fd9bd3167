package org.jumpsweep.sweep;

import java.util.ArrayDeque;
import java.util.Deque;

/** The queue of one cell's runs, or of its estimate's chunks, with their cost as seen so far. */
abstract sealed class WorkQueue permits RunQueue, EstimateQueue {
  /** Breaks ties between queues of equal cost. */
  final int order;

  final Deque<Slice> slices = new ArrayDeque<>(1);

  /** Units that are in no batch. */
  long waiting;

  /** Units that are in a batch. */
  long inFlight;

  long finished;
  double seconds;
  long rows;

  WorkQueue(int order) {
    this.order = order;
  }

  /** Adds slices once there is none. Called only while units are waiting. */
  abstract void refill();

  /** Takes the results of a slice's finished units. */
  abstract void deliver(Slice slice, Batch.Output made);

  double secondsPerUnit() {
    return finished == 0 ? 0 : seconds / finished;
  }

  double rowsPerUnit() {
    return Math.max(1, (double) rows / Math.max(1, finished));
  }

  /** Takes from one unit to this many. */
  Slice take(int units) {
    while (slices.isEmpty()) {
      refill();
    }
    Slice all = slices.removeFirst();
    Slice head = all.head(units);
    Slice rest = all.drop(head.end());
    if (!rest.isEmpty()) {
      slices.addFirst(rest);
    }
    waiting -= head.count();
    inFlight += head.count();
    return head;
  }

  /** Takes back what a task did not get to. */
  void giveBack(Slice slice) {
    if (!slice.isEmpty()) {
      slices.addFirst(slice);
      waiting += slice.count();
      inFlight -= slice.count();
    }
  }

  void finish(Slice slice, Batch.Output made) {
    inFlight -= made.units;
    finished += made.units;
    seconds += made.seconds;
    rows += made.rows;
    if (made.units > 0) {
      deliver(slice, made);
    }
  }
}
