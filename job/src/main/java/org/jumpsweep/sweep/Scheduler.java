package org.jumpsweep.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sweep.Assignment.Length;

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
  private final Map<Long, Assignment> inFlight = new HashMap<>();

  private final Map<Length, Integer> inFlightByLength = new EnumMap<>(Length.class);

  /** Units that were given up for their length. The smallest budget goes first. */
  private final Queue<Assignment> givenUp =
      new PriorityQueue<>(Comparator.comparingLong(Assignment::budget));

  private final Set<WorkQueue> failed = new TreeSet<>(Comparator.comparingInt(each -> each.order));

  private long unitsInFlight;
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

  int inFlight() {
    return inFlight.size();
  }

  Stream<String> failures() {
    return failed.stream().map(WorkQueue::failure);
  }

  List<LongRun> longRuns(LocalLink link, ExecutorWatch watch) {
    return inFlight.values().stream().flatMap(each -> each.longRun(link, watch).stream()).toList();
  }

  /** The work of a batch that is in flight. */
  Optional<String> describe(long batch) {
    return Optional.ofNullable(inFlight.get(batch)).flatMap(Assignment::describe);
  }

  /** New batches, up to two in flight per slot, so that no slot waits for the driver. */
  List<Batch> fill(int slots) {
    List<Batch> fresh = new ArrayList<>();
    // A job costs the driver more than a task, so a large cluster gets several tasks at a time.
    if (2 * slots - busy() > slots / 16) {
      Assignment next;
      while (busy() < 2 * slots && (next = next(slots)) != null) {
        inFlight.put(++batches, next);
        count(next, 1);
        fresh.add(
            next.send(batches, Math.min(2 * Pace.taskSeconds(slots), Pace.MAX_BATCH_SECONDS)));
      }
    }
    return fresh;
  }

  private void count(Assignment assignment, int sign) {
    inFlightByLength.merge(assignment.length, sign, Integer::sum);
    unitsInFlight += sign * assignment.units;
  }

  private int count(Length length) {
    return inFlightByLength.getOrDefault(length, 0);
  }

  /** The batches in flight that hold work. */
  private int busy() {
    return inFlight.size() - count(Length.PLACEHOLDER);
  }

  private @Nullable Assignment next(int slots) {
    boolean mayHoldSlot = count(Length.SLOW) + count(Length.UNKNOWN) < slots / 2;
    if (backlog.untried().isPresent()) {
      return firstUnits(mayHoldSlot ? Length.UNKNOWN : Length.QUICK, slots);
    }
    if (mayHoldSlot && (!givenUp.isEmpty() || !backlog.slow.isEmpty())) {
      return longUnit(slots);
    }
    if (!backlog.quick.isEmpty()) {
      return quickUnits(slots);
    }
    if (busy() < slots) {
      return longUnit(slots);
    }
    // Dynamic allocation adds executors only for tasks that wait. A long unit must not wait in
    // Spark's queue, where it would stand before quick work that turns up later.
    long waiting = backlog.unfinishedUnits() - unitsInFlight;
    return inFlight.size() < 2 * slots && count(Length.PLACEHOLDER) < waiting
        ? new Assignment(Length.PLACEHOLDER)
        : null;
  }

  /** A unit that may hold its slot for long, if one is waiting. */
  private @Nullable Assignment longUnit(int slots) {
    if (!givenUp.isEmpty() && (backlog.slow.isEmpty() || count(Length.UNKNOWN) < slots / 2)) {
      return givenUp.remove();
    }
    if (backlog.slow.isEmpty() && backlog.awaited.isEmpty()) {
      return null;
    }
    WorkQueue queue = (backlog.slow.isEmpty() ? backlog.awaited : backlog.slow).first();
    Assignment assignment = new Assignment(queue.finished > 0 ? Length.SLOW : Length.UNKNOWN);
    take(assignment, queue, 1, queue.secondsPerUnit());
    return assignment;
  }

  private Assignment firstUnits(Length length, int slots) {
    Assignment assignment = new Assignment(length);
    long share = backlog.untriedCount() / ((long) FIRST_TASKS_PER_SLOT * slots);
    long most = Math.max(1, Math.min(Math.min(share, firstUnitsSeen), Pace.BATCH_SLICES));
    while (assignment.items.size() < most
        && assignment.seconds < Pace.taskSeconds(slots)
        && backlog.untried().isPresent()) {
      take(assignment, backlog.untried().orElseThrow(), 1, recentFirstSeconds);
    }
    return assignment;
  }

  private Assignment quickUnits(int slots) {
    // Batches shrink towards the end, so that all slots finish together.
    double share = backlog.measuredSeconds() / (4 * slots);
    double seconds = Math.min(Pace.taskSeconds(slots), Math.max(share, MIN_TASK_SECONDS));
    Assignment assignment = new Assignment(Length.QUICK);
    while (assignment.items.size() < Pace.BATCH_SLICES && !backlog.quick.isEmpty()) {
      WorkQueue queue = backlog.quick.first();
      double cost = Math.max(queue.secondsPerUnit(), 1e-9);
      double fitting =
          Math.min(
              (seconds - assignment.seconds) / cost,
              (Pace.BATCH_ROWS - assignment.rows) / queue.rowsPerUnit());
      if (fitting < 1 && !assignment.items.isEmpty()) {
        break;
      }
      double trusted = Math.max(MAX_GROWTH * (double) queue.finished, MIN_TASK_SECONDS / cost);
      take(assignment, queue, (int) Math.max(1, Math.min(fitting, trusted)), cost);
      if (queue.waiting > 0 && assignment.seconds + cost > trusted * cost) {
        break;
      }
    }
    return assignment;
  }

  private void take(Assignment assignment, WorkQueue queue, int units, double secondsPerUnit) {
    backlog.update(queue, () -> assignment.add(queue, queue.take(units, secondsPerUnit)));
  }

  /** Takes a task's result. A second result for the same batch is ignored. */
  void finish(Batch.Result result) {
    Assignment assignment = inFlight.remove(result.id());
    if (assignment == null) {
      return;
    }
    count(assignment, -1);
    int last = result.outputs().size() - 1;
    for (int i = 0; i < assignment.items.size(); i++) {
      WorkQueue queue = assignment.queues.get(i);
      Slice slice = assignment.items.get(i);
      Batch.Output made = i <= last ? result.outputs().get(i) : new Batch.Output();
      double abandonedSeconds = i == last ? result.abandonedSeconds() : 0;
      if (queue.finished == 0
          && (made.units > 0 || abandonedSeconds > 0 || !made.failure.isEmpty())) {
        firstUnitsSeen++;
        double seconds = made.seconds + abandonedSeconds;
        recentFirstSeconds += (seconds - recentFirstSeconds) / Math.min(firstUnitsSeen, 8);
      }
      kernelSeconds += made.seconds;
      longestUnitSeconds = Math.max(longestUnitSeconds, made.seconds / Math.max(1, made.units));
      backlog.update(queue, () -> settle(queue, slice, made, abandonedSeconds));
      backlog.advance(queue);
    }
  }

  private void settle(WorkQueue queue, Slice slice, Batch.Output made, double abandonedSeconds) {
    Slice rest = slice.drop(made.units);
    if (abandonedSeconds > 0) {
      Assignment alone = new Assignment(Length.UNKNOWN);
      alone.add(queue, new Slice(slice.units, new long[] {rest.ids[0]}, abandonedSeconds));
      givenUp.add(alone);
      rest = rest.drop(1);
    }
    if (made.failure.isEmpty()) {
      queue.giveBack(rest);
    } else {
      queue.fail(rest, made.failure);
      failed.add(queue);
    }
    queue.finish(slice.units, made);
  }
}
