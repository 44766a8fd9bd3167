package org.jumpsweep.sweep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.PrimitiveIterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jumpsweep.text.Numbers;

/** The queue of one cell's runs, or of its estimate's chunks, with their cost as seen so far. */
abstract sealed class WorkQueue permits RunQueue, EstimateQueue {
  /** A cell in which this many runs have thrown is given up. */
  private static final int MOST_FAILURES = 10;

  /** Its place in the config, which breaks ties between queues of equal cost. */
  final int order;

  /** Waiting units. Their ids are listed only as they are taken, since there may be billions. */
  private record QueuedIds(Units units, PrimitiveIterator.OfLong ids) {}

  private final Deque<QueuedIds> queued = new ArrayDeque<>(1);

  // Units that are in no batch, in a batch, and done.
  long waiting;
  long inFlight;
  long finished;

  double seconds;
  private long rows;

  /** What the units that threw have to say, by their seeds. */
  private final SortedMap<Long, String> failures = new TreeMap<>();

  private long notTried;

  WorkQueue(int order) {
    this.order = order;
  }

  /** Queues more of the waiting units, once none is queued. */
  void refill() {
    throw new IllegalStateException("All its units were queued at once");
  }

  /** Takes the results of the slice's first units. */
  abstract void deliver(Slice slice, Batch.Output made);

  double secondsPerUnit() {
    return finished == 0 ? 0 : seconds / finished;
  }

  double rowsPerUnit() {
    return Math.max(1, (double) rows / Math.max(1, finished));
  }

  /** Queues units before all others. */
  void push(Units units, LongStream ids) {
    PrimitiveIterator.OfLong listed = ids.iterator();
    if (listed.hasNext()) {
      queued.addFirst(new QueuedIds(units, listed));
    }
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
    return new Slice(this, first.units, ids.build().toArray(), expectedSeconds);
  }

  /** Takes a slice back from its task. An abandoned unit stays in flight, to be sent on its own. */
  void settle(Slice slice, Batch.Output made) {
    boolean isEstimate = this instanceof EstimateQueue;
    int abandoned = made.abandonedSeconds > 0 ? 1 : 0;
    int begun = made.units + abandoned;
    if (!made.failure.isEmpty()) {
      failures.put(isEstimate ? 0 : slice.ids[begun], made.failure);
      begun++;
    }
    push(slice.units, Arrays.stream(slice.ids, begun, slice.ids.length));
    waiting += slice.ids.length - begun;
    inFlight -= slice.ids.length - abandoned;
    finished += made.units;
    seconds += made.seconds;
    rows += made.rows;
    // An estimate cannot do without any of its chunks.
    boolean isSpoilt = isEstimate && !failures.isEmpty();
    if (isSpoilt || failures.size() >= MOST_FAILURES) {
      notTried += isEstimate ? 0 : waiting;
      waiting = 0;
      queued.clear();
    }
    if (made.units > 0 && !isSpoilt) {
      deliver(slice, made);
    }
  }

  /** The first failure, and the seeds of the others. There must be one. */
  String failure() {
    String others = failures.keySet().stream().skip(1).map(String::valueOf).collect(joining(", "));
    return failures.get(failures.firstKey())
        + (others.isEmpty()
            ? ""
            : (failures.size() > 2 ? "; also with seeds " : "; also with seed ") + others)
        + (notTried > 0 ? "; " + Numbers.counted(notTried, "more run") + " not tried" : "");
  }
}
