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
 * cell costs. Then the dearest cells go first, so that cheap ones fill the gaps at the end.
 */
final class Scheduler {
  /** Below this, a task's overhead outweighs a better balance. */
  private static final double MIN_TASK_SECONDS = 0.05;

  /** A few lucky runs must not put a whole cell into one batch. */
  private static final int MAX_GROWTH = 32;

  /** Trials share a task only when there are more of them than this per slot. */
  private static final int TRIAL_TASKS_PER_SLOT = 16;

  private final Backlog backlog;
  private final Map<Long, Draft> inFlight = new HashMap<>();

  /** Units that were given up for their length, each to have a task to itself. */
  private final Deque<Draft> longUnits = new ArrayDeque<>();

  private long batches;
  private long trialsSeen;

  /** Cells are tried in order, and neighbours tend to cost alike. */
  private double recentTrialSeconds;

  private double kernelSeconds;
  private double longestUnitSeconds;

  private static final class Draft {
    final List<WorkQueue> lanes = new ArrayList<>();
    final List<Batch.Item> items = new ArrayList<>();
    double seconds;
    double rows;

    void add(WorkQueue lane, Slice slice, double secondsPerUnit) {
      lanes.add(lane);
      items.add(new Batch.Item(slice, Pace.patienceSeconds(secondsPerUnit)));
      seconds += slice.count() * secondsPerUnit;
      rows += slice.count() * lane.rowsPerUnit();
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
    Draft draft = longUnits.isEmpty() ? new Draft() : longUnits.removeFirst();
    if (draft.items.isEmpty()) {
      addTrials(draft, slots, taskSeconds);
    }
    if (draft.items.isEmpty()) {
      // Batches shrink towards the end, so that all slots finish together.
      double share = backlog.measuredSeconds() / (4 * slots);
      addMeasured(draft, Math.min(taskSeconds, Math.max(share, MIN_TASK_SECONDS)));
    }
    // A cell on trial may take days, so it gets only slots that would stand idle.
    if (draft.items.isEmpty() && inFlight.size() < slots) {
      backlog.onTrial().ifPresent(lane -> take(draft, lane, 1, 0));
    }
    if (draft.items.isEmpty()) {
      return Optional.empty();
    }
    inFlight.put(++batches, draft);
    return Optional.of(
        new Batch(batches, draft.items, Math.min(2 * taskSeconds, Pace.MAX_BOX_SECONDS)));
  }

  private void addTrials(Draft draft, int slots, double seconds) {
    long share = backlog.untriedCount() / ((long) TRIAL_TASKS_PER_SLOT * slots);
    long most = Math.max(1, Math.min(Math.min(share, trialsSeen), Pace.BATCH_SLICES));
    while (draft.items.size() < most && draft.seconds < seconds && backlog.untried().isPresent()) {
      take(draft, backlog.untried().orElseThrow(), 1, recentTrialSeconds);
    }
  }

  private void addMeasured(Draft draft, double seconds) {
    while (draft.items.size() < Pace.BATCH_SLICES && backlog.dearest().isPresent()) {
      WorkQueue lane = backlog.dearest().orElseThrow();
      double cost = Math.max(lane.secondsPerUnit(), 1e-9);
      double fitting =
          Math.min(
              (seconds - draft.seconds) / cost,
              (Pace.BATCH_ROWS - draft.rows) / lane.rowsPerUnit());
      if (fitting < 1 && !draft.items.isEmpty()) {
        return;
      }
      double trusted = Math.max(MAX_GROWTH * (double) lane.observed, MIN_TASK_SECONDS / cost);
      take(draft, lane, (int) Math.max(1, Math.min(fitting, trusted)), cost);
      if (lane.waiting > 0 && draft.seconds + cost > trusted * cost) {
        return;
      }
    }
  }

  private void take(Draft draft, WorkQueue lane, int units, double secondsPerUnit) {
    backlog.update(lane, () -> draft.add(lane, lane.take(units), secondsPerUnit));
  }

  /** Takes a task's result. A second result for the same batch is ignored. */
  void finish(Batch.Result result) {
    Draft draft = inFlight.remove(result.id());
    if (draft == null) {
      return;
    }
    int last = result.yields().size() - 1;
    for (int i = 0; i < draft.items.size(); i++) {
      WorkQueue lane = draft.lanes.get(i);
      Slice slice = draft.items.get(i).slice();
      Batch.Yield made = i <= last ? result.yields().get(i) : new Batch.Yield();
      double abandonedSeconds = i == last ? result.abandonedSeconds() : 0;
      if (lane.observed == 0 && (made.units > 0 || abandonedSeconds > 0)) {
        trialsSeen++;
        double seconds = made.seconds + abandonedSeconds;
        recentTrialSeconds += (seconds - recentTrialSeconds) / Math.min(trialsSeen, 8);
      }
      kernelSeconds += made.seconds;
      longestUnitSeconds = Math.max(longestUnitSeconds, made.seconds / Math.max(1, made.units));
      backlog.update(lane, () -> settle(lane, slice, made, abandonedSeconds));
    }
  }

  private void settle(WorkQueue lane, Slice slice, Batch.Yield made, double abandonedSeconds) {
    Slice rest = slice.drop(made.position);
    if (abandonedSeconds > 0) {
      Slice unit = rest.head(1);
      Draft alone = new Draft();
      alone.add(lane, unit, abandonedSeconds);
      longUnits.addLast(alone);
      rest = rest.drop(unit.end());
    }
    lane.giveBack(rest);
    lane.finish(slice, made);
  }
}
