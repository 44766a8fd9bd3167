package org.jumpsweep.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PrimitiveIterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jumpsweep.text.Numbers;

/** The queue of one cell's runs, or of its estimate's chunks, with their cost as seen so far. */
abstract sealed class WorkQueue permits RunQueue, EstimateQueue {
  /** A cell in which this many runs have thrown is given up. */
  static final int MOST_FAILURES = 10;

  /** Breaks ties between queues of equal cost. */
  final int order;

  /** Waiting units. Their ids are listed only as they are taken, since there may be billions. */
  record QueuedIds(Units units, PrimitiveIterator.OfLong ids) {}

  final Deque<QueuedIds> queued = new ArrayDeque<>(1);

  /** Units that are in no batch. */
  long waiting;

  /** Units that are in a batch. */
  long inFlight;

  long finished;
  double seconds;
  long rows;

  /** What the units that threw have to say, by their seeds. */
  private final SortedMap<Long, String> failures = new TreeMap<>();

  private boolean isGivenUp;
  private long notTried;

  WorkQueue(int order) {
    this.order = order;
  }

  /** Queues more once there is none. Called only while units are waiting. */
  void refill() {
    throw new IllegalStateException("All its units were queued at once");
  }

  /** Takes the results of finished units. */
  abstract void deliver(Units units, Batch.Output made);

  double secondsPerUnit() {
    return finished == 0 ? 0 : seconds / finished;
  }

  double rowsPerUnit() {
    return Math.max(1, (double) rows / Math.max(1, finished));
  }

  /** Takes from one unit to this many. */
  Slice take(int most, double expectedSeconds) {
    while (queued.isEmpty()) {
      refill();
    }
    QueuedIds first = queued.getFirst();
    LongStream.Builder ids = LongStream.builder();
    for (int taken = 0; taken < most && first.ids.hasNext(); taken++) {
      ids.add(first.ids.nextLong());
      waiting--;
      inFlight++;
    }
    if (!first.ids.hasNext()) {
      queued.removeFirst();
    }
    return new Slice(first.units, ids.build().toArray(), expectedSeconds);
  }

  /** Queues units before all others. */
  void push(Units units, long[] ids) {
    if (ids.length > 0) {
      queued.addFirst(new QueuedIds(units, LongStream.of(ids).iterator()));
      waiting += ids.length;
    }
  }

  /** Takes back what a task did not get to. */
  void giveBack(Slice slice) {
    push(slice.units, slice.ids);
    inFlight -= slice.ids.length;
    if (isGivenUp) {
      notTried += waiting;
      waiting = 0;
      queued.clear();
    }
  }

  /** Takes back a slice whose first unit threw. An estimate cannot do without any of its chunks. */
  void fail(Slice slice, String message) {
    inFlight--;
    failures.put(this instanceof RunQueue ? slice.ids[0] : 0L, message);
    isGivenUp = this instanceof EstimateQueue || failures.size() >= MOST_FAILURES;
    giveBack(slice.drop(1));
  }

  /** The first failure, and the seeds of the others. There must be one. */
  String failure() {
    String others =
        failures.keySet().stream().skip(1).map(String::valueOf).collect(Collectors.joining(", "));
    return failures.get(failures.firstKey())
        + (others.isEmpty()
            ? ""
            : "; also with " + (failures.size() > 2 ? "seeds " : "seed ") + others)
        + (notTried > 0 && this instanceof RunQueue
            ? "; %s not tried".formatted(Numbers.counted(notTried, "more run"))
            : "");
  }

  void finish(Units units, Batch.Output made) {
    inFlight -= made.units;
    finished += made.units;
    seconds += made.seconds;
    rows += made.rows;
    if (made.units > 0 && !(isGivenUp && this instanceof EstimateQueue)) {
      deliver(units, made);
    }
  }
}
