package org.jumpsweep.sweep.pilot;

import java.util.List;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.theory.Rivals;

/**
 * What a short timing says of one cell's runs, or of its estimate.
 *
 * @param leastSeconds the kernel time of all of them; equal to the most if the timing settled it
 * @param mostSeconds the same if each goes to its limit; infinite if not even a rate was seen
 * @param shareAtBudget the share of runs that will meet their budget; 0 if that cannot be told
 * @param unfinished how far the timing came, if it ended before the cost could be told; else empty
 */
record Forecast(
    Cell cell, double leastSeconds, double mostSeconds, double shareAtBudget, String unfinished) {

  /** From this many timed runs on, counting is better than assuming an exponential law. */
  private static final int COUNTABLE = 10;

  /** A cell ends with a whole round, and each adds a quarter. */
  private static final double ROUNDED_UP = 1.125;

  /** If no run has finished in this share of the time, the rest goes to {@link Miniatures}. */
  private static final double FIRST_RUN_SHARE = 0.3;

  boolean isRough() {
    return !unfinished.isEmpty();
  }

  /** Times a plan's runs with the same budget and probes, for so many seconds. */
  static Forecast ofRuns(CellPlan plan, List<RunSet> sets, double seconds) {
    Cell cell = plan.cell();
    RunSet set = sets.get(0);
    int last = plan.goals().stream().mapToInt(goal -> goal.max).max().orElse(0);
    RunSet toLast = new RunSet(new SeedRange(1, 1, last), set.maxEvaluations(), set.probes());
    TimedWork timed =
        TimedWork.ofRuns(
            cell, last > 0 ? List.of(toLast) : sets, seconds * FIRST_RUN_SHARE, seconds);
    Forecast one =
        timed.finished > 0
            ? ofFinished(cell, set, timed)
            : ofUnfinished(cell, set, timed, seconds - timed.seconds);

    // Too few timed runs are taken to be exponential. With none solved the spread is NaN, which
    // counts as no further run.
    double spread =
        timed.finished < COUNTABLE
            ? 1
            : timed.waits.relativeError() * Math.sqrt((double) timed.finished);
    long least = sets.stream().mapToLong(each -> each.seeds().count()).sum();
    long most = least;
    for (Goal goal : plan.goals()) {
      long runs = (long) (ROUNDED_UP * Math.pow(Interval.Z * spread / goal.precision, 2));
      most = Math.max(most, Math.min(goal.max, runs));
      // A race may end a cell with its first round.
      least = goal.entrants(cell) > 1 ? least : Math.max(least, Math.min(goal.max, runs));
    }
    return new Forecast(
        cell, least * one.leastSeconds, most * one.mostSeconds, one.shareAtBudget, one.unfinished);
  }

  private static Forecast ofFinished(Cell cell, RunSet set, TimedWork timed) {
    double share =
        timed.finished >= COUNTABLE || timed.solved < timed.finished
            ? 1 - (double) timed.solved / timed.finished
            : Math.exp(-(double) set.maxEvaluations() * timed.solved / timed.work);
    double mean = timed.secondsPerRun();
    if (!timed.hasStraggler()) {
      return new Forecast(cell, mean, mean, share, "");
    }
    // It may be trapped, and so may a like share of the others.
    double most = timed.secondsToBudget((double) set.maxEvaluations()) / (timed.finished + 1.0);
    String seen =
        "%s finished, but the next was unsolved after %s evaluations"
            .formatted(
                Numbers.counted(timed.finished, "run"), Amounts.compact(timed.unfinishedWork()));
    return new Forecast(cell, mean, Math.max(mean, most), share, seen);
  }

  private static Forecast ofUnfinished(Cell cell, RunSet set, TimedWork timed, double seconds) {
    double budget = (double) set.maxEvaluations();
    // For Algorithm 1 without crossover the wait on the plateau is known.
    double share =
        cell.isAlgorithm1() && cell.pC() == 0
            ? Math.exp(-budget / Math.pow(10, Rivals.log10MutationOnly(cell)))
            : 0;
    String seen = "unsolved after %s evaluations".formatted(Amounts.compact(timed.work));
    double atBudget = timed.secondsToBudget(budget);
    double bySmaller = Miniatures.secondsPerRun(cell, set, seconds);
    // The run itself may have refuted the smaller cells.
    if (Double.isInfinite(bySmaller) || bySmaller < timed.seconds / 3) {
      return new Forecast(cell, timed.seconds, atBudget, share, seen);
    }
    double guess = Math.max(timed.seconds, Math.min(bySmaller, atBudget));
    return new Forecast(cell, guess, guess, share, seen + "; judging by smaller cells");
  }

  /** Times an estimate for so many seconds. */
  static Forecast ofEstimate(Cell cell, EstimateRequest request, double seconds) {
    TimedWork timed = TimedWork.ofEstimate(cell, request, seconds);
    return timed.finished > 0
        ? new Forecast(cell, timed.seconds, timed.seconds, 0, "")
        : new Forecast(
            cell,
            timed.seconds,
            timed.seconds * Math.max(1, request.maxSteps() / timed.work),
            0,
            "estimate unfinished after %s steps".formatted(Amounts.compact(timed.work)));
  }
}
