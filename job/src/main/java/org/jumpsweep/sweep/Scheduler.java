package org.jumpsweep.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sweep.Batch.Length;

/**
 * Cuts the backlog into batches. One unit of every cell goes first, since only running it tells
 * what a cell costs. Then the slowest cells go first, so that quick ones fill the gaps at the end.
 * But a slow unit may take days, so while quicker work waits, such units get at most half of the
 * slots.
 */
final class Scheduler {
  /** Below this, a task's overhead outweighs a better balance. */
  private static final double MIN_TASK_SECONDS = 0.05;

  /** A few lucky runs must not put a whole cell into one batch. */
  private static final int MAX_GROWTH = 32;

  /** First units share a task only when there are more of them than this per slot. */
  private static final int FIRST_TASKS_PER_SLOT = 16;

  private final Backlog backlog;
  final Map<Long, Batch> inFlight = new HashMap<>();
  private final Map<Length, Integer> inFlightByLength = new EnumMap<>(Length.class);

  /** Units that were given up for their length. The smallest budget goes first. */
  private final Queue<Slice> givenUp = new PriorityQueue<>(Comparator.comparingLong(Slice::budget));

  /** The queues in which a unit has thrown. */
  final NavigableSet<WorkQueue> failed = new TreeSet<>(Backlog.IN_ORDER);

  private long batches;
  private long firstUnitsSeen;

  /** Cells are tried in order, and neighbours tend to cost alike. */
  private double recentFirstSeconds;

  /** The time spent in finished units. */
  double kernelSeconds;

  double longestUnitSeconds;

  Scheduler(Backlog backlog) {
    this.backlog = backlog;
  }

  /** New batches, up to two in flight per slot, so that no slot waits for the driver. */
  List<Batch> fill(int slots) {
    List<Batch> fresh = new ArrayList<>();
    // A job costs the driver more than a task, so a large cluster gets several tasks at a time.
    if (2 * slots - busy() > slots / 16) {
      Batch next;
      while (busy() < 2 * slots && (next = next(slots)) != null) {
        inFlight.put(next.id(), next);
        inFlightByLength.merge(next.length(), 1, Integer::sum);
        fresh.add(next);
      }
    }
    return fresh;
  }

  private int count(Length length) {
    return inFlightByLength.getOrDefault(length, 0);
  }

  /** The batches in flight that hold work. */
  private int busy() {
    return inFlight.size() - count(Length.PLACEHOLDER);
  }

  private @Nullable Batch next(int slots) {
    boolean mayHoldSlot = count(Length.SLOW) + count(Length.UNKNOWN) < slots / 2;
    if (backlog.hasUntried()) {
      return batch(mayHoldSlot ? Length.UNKNOWN : Length.QUICK, firstUnits(slots));
    }
    if (mayHoldSlot && (!givenUp.isEmpty() || !backlog.slow.isEmpty())) {
      return longUnit(slots);
    }
    if (!backlog.quick.isEmpty()) {
      return batch(Length.QUICK, quickUnits(slots));
    }
    if (busy() < slots) {
      return longUnit(slots);
    }
    // Dynamic allocation adds executors only for tasks that wait. A long unit must not wait in
    // Spark's queue, where it would stand before quick work that turns up later.
    long waiting = backlog.waiting + givenUp.size();
    return inFlight.size() < 2 * slots && count(Length.PLACEHOLDER) < waiting
        ? batch(Length.PLACEHOLDER, List.of())
        : null;
  }

  private Batch batch(Length length, List<Slice> slices) {
    double firstUnitSeconds =
        length == Length.QUICK
            ? Pace.firstUnitSeconds(slices.get(0).queue.secondsPerUnit())
            : Double.POSITIVE_INFINITY;
    return new Batch(++batches, length, slices, Pace.MAX_BATCH_SECONDS, firstUnitSeconds);
  }

  /** A unit that may hold its slot for long, if one is waiting. */
  private @Nullable Batch longUnit(int slots) {
    if (!givenUp.isEmpty() && (backlog.slow.isEmpty() || count(Length.UNKNOWN) < slots / 2)) {
      return batch(Length.UNKNOWN, List.of(givenUp.remove()));
    }
    if (backlog.slow.isEmpty() && backlog.awaited.isEmpty()) {
      return null;
    }
    WorkQueue queue = (backlog.slow.isEmpty() ? backlog.awaited : backlog.slow).first();
    Slice unit = backlog.take(queue, 1, queue.secondsPerUnit());
    return batch(queue.finished > 0 ? Length.SLOW : Length.UNKNOWN, List.of(unit));
  }

  private List<Slice> firstUnits(int slots) {
    long share = backlog.untriedCount() / ((long) FIRST_TASKS_PER_SLOT * slots);
    long most = Math.max(1, Math.min(Math.min(share, firstUnitsSeen), Pace.BATCH_SLICES));
    List<Slice> slices = new ArrayList<>();
    while (slices.size() < most
        && slices.size() * recentFirstSeconds < Pace.taskSeconds(slots)
        && backlog.hasUntried()) {
      slices.add(backlog.take(backlog.untried.first(), 1, recentFirstSeconds));
    }
    return slices;
  }

  private List<Slice> quickUnits(int slots) {
    // Batches shrink towards the end, so that all slots finish together.
    double share = backlog.measuredSeconds() / (4 * slots);
    double planned = Math.min(Pace.taskSeconds(slots), Math.max(share, MIN_TASK_SECONDS));
    double seconds = 0;
    double rows = 0;
    List<Slice> slices = new ArrayList<>();
    while (slices.size() < Pace.BATCH_SLICES && !backlog.quick.isEmpty()) {
      WorkQueue queue = backlog.quick.first();
      double cost = Math.max(queue.secondsPerUnit(), 1e-9);
      double fitting =
          Math.min((planned - seconds) / cost, (Pace.BATCH_ROWS - rows) / queue.rowsPerUnit());
      if (fitting < 1 && !slices.isEmpty()) {
        break;
      }
      double trusted = Math.max(MAX_GROWTH * (double) queue.finished, MIN_TASK_SECONDS / cost);
      Slice slice = backlog.take(queue, (int) Math.max(1, Math.min(fitting, trusted)), cost);
      slices.add(slice);
      seconds += slice.ids.length * cost;
      rows += slice.ids.length * queue.rowsPerUnit();
      if (queue.waiting > 0 && seconds + cost > trusted * cost) {
        break;
      }
    }
    return slices;
  }

  /** Takes a task's result. A second result for the same batch is ignored. */
  void finish(Batch.Result result) {
    Batch batch = inFlight.remove(result.id());
    if (batch == null) {
      return;
    }
    inFlightByLength.merge(batch.length(), -1, Integer::sum);
    Iterator<Batch.Output> outputs = result.outputs().iterator();
    for (Slice slice : batch.slices()) {
      Batch.Output made = outputs.hasNext() ? outputs.next() : new Batch.Output();
      if (slice.queue.finished == 0 && !made.isEmpty()) {
        double seconds = made.seconds + made.abandonedSeconds;
        recentFirstSeconds += (seconds - recentFirstSeconds) / Math.min(++firstUnitsSeen, 8);
      }
      kernelSeconds += made.seconds;
      longestUnitSeconds = Math.max(longestUnitSeconds, made.seconds / Math.max(1, made.units));
      if (made.abandonedSeconds > 0) {
        long[] unit = {slice.ids[made.units]};
        givenUp.add(new Slice(slice.queue, slice.units, unit, made.abandonedSeconds));
      } else if (!made.failure.isEmpty()) {
        failed.add(slice.queue);
      }
      backlog.settle(slice, made);
    }
  }
}
