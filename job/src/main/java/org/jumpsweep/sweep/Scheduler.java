package org.jumpsweep.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cuts the backlog into batches. One unit of every cell goes first, since only a trial tells what a
 * cell costs. Then the slowest cells go first, so that cheap ones fill the gaps at the end.
 */
final class Scheduler {
  /** Below this, a task's overhead outweighs a better balance. */
  private static final double MIN_TASK_SECONDS = 0.05;

  /** A few lucky runs must not put a whole cell into one batch. */
  private static final int MAX_GROWTH = 32;

  /** Trials share a task only when there are more of them than this per slot. */
  private static final int TRIAL_TASKS_PER_SLOT = 16;

  private final Backlog backlog;
  private final Map<Long, Assignment> inFlight = new HashMap<>();

  /** Units that were given up for their length, each to have a task to itself. */
  private final Deque<Assignment> longUnits = new ArrayDeque<>();

  private long batches;
  private long trialsSeen;

  /** Cells are tried in order, and neighbours tend to cost alike. */
  private double recentTrialSeconds;

  private double kernelSeconds;
  private double longestUnitSeconds;

  /** A batch as the driver knows it: with the queue of each item, and its expected cost. */
  private static final class Assignment {
    final List<WorkQueue> queues = new ArrayList<>();
    final List<Batch.Item> items = new ArrayList<>();
    double seconds;
    double rows;

    void add(WorkQueue queue, Slice slice, double secondsPerUnit) {
      queues.add(queue);
      items.add(new Batch.Item(slice, Pace.patienceSeconds(secondsPerUnit)));
      seconds += slice.count() * secondsPerUnit;
      rows += slice.count() * queue.rowsPerUnit();
    }
  }

  Scheduler(Backlog backlog) {
    this.backlog = backlog;
  }

  int inFlight() {
    return inFlight.size();
  }

  /** The time spent in finished units. */
  double kernelSeconds() {
    return kernelSeconds;
  }

  double longestUnitSeconds() {
    return longestUnitSeconds;
  }

  /** New batches, up to two in flight per slot, so that no slot waits for the driver. */
  List<Batch> fill(int slots) {
    List<Batch> fresh = new ArrayList<>();
    // A job costs the driver more than a task, so a large cluster gets several tasks at a time.
    if (2 * slots - inFlight.size() > slots / 16) {
      while (inFlight.size() < 2 * slots) {
        Optional<Batch> batch = next(slots);
        if (batch.isEmpty()) {
          break;
        }
        fresh.add(batch.get());
      }
    }
    return fresh;
  }

  private Optional<Batch> next(int slots) {
    double taskSeconds = Pace.taskSeconds(slots);
    Assignment assignment = longUnits.isEmpty() ? new Assignment() : longUnits.removeFirst();
    if (assignment.items.isEmpty()) {
      addTrials(assignment, slots, taskSeconds);
    }
    if (assignment.items.isEmpty()) {
      // Batches shrink towards the end, so that all slots finish together.
      double share = backlog.measuredSeconds() / (4 * slots);
      addMeasured(assignment, Math.min(taskSeconds, Math.max(share, MIN_TASK_SECONDS)));
    }
    // A cell on trial may take days, so it gets only slots that would stand idle.
    if (assignment.items.isEmpty() && inFlight.size() < slots) {
      backlog.onTrial().ifPresent(queue -> take(assignment, queue, 1, 0));
    }
    if (assignment.items.isEmpty()) {
      return Optional.empty();
    }
    inFlight.put(++batches, assignment);
    return Optional.of(
        new Batch(batches, assignment.items, Math.min(2 * taskSeconds, Pace.MAX_BATCH_SECONDS)));
  }

  private void addTrials(Assignment assignment, int slots, double seconds) {
    long share = backlog.untriedCount() / ((long) TRIAL_TASKS_PER_SLOT * slots);
    long most = Math.max(1, Math.min(Math.min(share, trialsSeen), Pace.BATCH_SLICES));
    while (assignment.items.size() < most
        && assignment.seconds < seconds
        && backlog.untried().isPresent()) {
      take(assignment, backlog.untried().orElseThrow(), 1, recentTrialSeconds);
    }
  }

  private void addMeasured(Assignment assignment, double seconds) {
    while (assignment.items.size() < Pace.BATCH_SLICES && backlog.slowest().isPresent()) {
      WorkQueue queue = backlog.slowest().orElseThrow();
      double cost = Math.max(queue.secondsPerUnit(), 1e-9);
      double fitting =
          Math.min(
              (seconds - assignment.seconds) / cost,
              (Pace.BATCH_ROWS - assignment.rows) / queue.rowsPerUnit());
      if (fitting < 1 && !assignment.items.isEmpty()) {
        return;
      }
      double trusted = Math.max(MAX_GROWTH * (double) queue.finished, MIN_TASK_SECONDS / cost);
      take(assignment, queue, (int) Math.max(1, Math.min(fitting, trusted)), cost);
      if (queue.waiting > 0 && assignment.seconds + cost > trusted * cost) {
        return;
      }
    }
  }

  private void take(Assignment assignment, WorkQueue queue, int units, double secondsPerUnit) {
    backlog.update(queue, () -> assignment.add(queue, queue.take(units), secondsPerUnit));
  }

  /** Takes a task's result. A second result for the same batch is ignored. */
  void finish(Batch.Result result) {
    Assignment assignment = inFlight.remove(result.id());
    if (assignment == null) {
      return;
    }
    int last = result.outputs().size() - 1;
    for (int i = 0; i < assignment.items.size(); i++) {
      WorkQueue queue = assignment.queues.get(i);
      Slice slice = assignment.items.get(i).slice();
      Batch.Output made = i <= last ? result.outputs().get(i) : new Batch.Output();
      double abandonedSeconds = i == last ? result.abandonedSeconds() : 0;
      if (queue.finished == 0 && (made.units > 0 || abandonedSeconds > 0)) {
        trialsSeen++;
        double seconds = made.seconds + abandonedSeconds;
        recentTrialSeconds += (seconds - recentTrialSeconds) / Math.min(trialsSeen, 8);
      }
      kernelSeconds += made.seconds;
      longestUnitSeconds = Math.max(longestUnitSeconds, made.seconds / Math.max(1, made.units));
      backlog.update(queue, () -> settle(queue, slice, made, abandonedSeconds));
    }
  }

  private void settle(WorkQueue queue, Slice slice, Batch.Output made, double abandonedSeconds) {
    Slice rest = slice.drop(made.position);
    if (abandonedSeconds > 0) {
      Slice unit = rest.head(1);
      Assignment alone = new Assignment();
      alone.add(queue, unit, abandonedSeconds);
      longUnits.addLast(alone);
      rest = rest.drop(unit.end());
    }
    queue.giveBack(rest);
    queue.finish(slice, made);
  }
}
