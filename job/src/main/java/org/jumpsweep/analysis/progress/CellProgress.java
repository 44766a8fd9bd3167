package org.jumpsweep.analysis.progress;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.Doubt;

/**
 * The times to all targets of one cell, the lowest first. They tell the best at a fixed budget too:
 * it is at least a target in just those runs which reach that target within the budget.
 *
 * @param whole all the cell's runs, with or without their progress
 */
public record CellProgress(CellSummary whole, List<TargetTime> targets) {
  private static final int BUDGETS = 160;

  public Cell cell() {
    return optimum().cell();
  }

  public TargetTime optimum() {
    return targets.get(targets.size() - 1);
  }

  /** How many runs the times rest on. */
  public long recorded() {
    return optimum().time().runs();
  }

  public boolean isPartlyRecorded() {
    return recorded() < whole.runs();
  }

  /** Whether runs or their recordings are missing, so that those at hand may be a biased sample. */
  public boolean isIncomplete() {
    return isPartlyRecorded() || whole.doubt() == Doubt.INCOMPLETE;
  }

  /**
   * The highest target for which a quantile of the time is within this budget. So the time's median
   * gives the median best, and its lower quartile gives the best's upper one. Past the optimum's
   * {@link TargetTime#horizon}, it rests on only some of the runs.
   */
  public double bestWithin(long budget, Function<CellSummary, @Nullable Long> quantile) {
    double best = targets.get(0).fitness();
    for (TargetTime target : targets) {
      Long time = quantile.apply(target.time());
      best = time != null && time <= budget ? target.fitness() : best;
    }
    return best;
  }

  /** The budgets at which its curves are drawn: from 1 to the horizon, at about equal ratios. */
  public long[] budgets() {
    long horizon = optimum().horizon();
    return IntStream.rangeClosed(0, BUDGETS)
        .mapToDouble(i -> StrictMath.pow((double) horizon, (double) i / BUDGETS))
        .mapToLong(budget -> budget >= (double) horizon ? horizon : (long) budget)
        .distinct()
        .toArray();
  }

  /** How many runs ended with this target, which is not the optimum, as their highest. */
  public long standingAt(int target) {
    return targets.get(target).reached() - targets.get(target + 1).reached();
  }
}
