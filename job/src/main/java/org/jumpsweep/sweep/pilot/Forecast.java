package org.jumpsweep.sweep.pilot;

import java.util.OptionalDouble;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Rivals;

/**
 * What a short timing says of one cell's runs, or of its estimate.
 *
 * @param leastSeconds the kernel time of all of them; equal to the most if the timing settled it
 * @param mostSeconds the same if each goes to its limit; infinite if not even a rate was seen
 * @param shareAtBudget the share of runs that will meet their budget, if that can be told
 * @param timedWork the evaluations or steps that the timing made
 * @param isOpen whether the timing ended before the cost could be told
 */
record Forecast(
    Cell cell,
    boolean isEstimate,
    double leastSeconds,
    double mostSeconds,
    OptionalDouble shareAtBudget,
    double timedWork,
    boolean isOpen) {

  /** From this many timed runs on, counting is better than assuming an exponential law. */
  private static final int COUNTABLE = 10;

  /** A cell ends with a whole round, and each adds a quarter. */
  private static final double ROUNDED_UP = 1.125;

  private Forecast(
      Cell cell, boolean isEstimate, double least, double most, OptionalDouble share, double work) {
    this(cell, isEstimate, least, most, share, work, most > least);
  }

  /** A race may end a cell with its first round. Too few timed runs are taken to be exponential. */
  static Forecast ofGoals(CellPlan plan, RunSet set, long firstRuns, TimedWork timed) {
    double spread =
        timed.finished < COUNTABLE
            ? 1
            : timed.waits.relativeError() * Math.sqrt((double) timed.finished);
    long least = firstRuns;
    long most = firstRuns;
    for (Goal goal : plan.goals()) {
      // With none solved the spread is NaN, which counts as no further run.
      long runs =
          Math.min(
              goal.max, (long) (ROUNDED_UP * Math.pow(Interval.Z * spread / goal.precision, 2)));
      most = Math.max(most, runs);
      least = goal.entrants(plan.cell()) > 1 ? least : Math.max(least, runs);
    }
    Forecast few = ofRuns(plan.cell(), set, least, timed);
    return new Forecast(
        plan.cell(),
        false,
        few.leastSeconds,
        ofRuns(plan.cell(), set, most, timed).mostSeconds,
        few.shareAtBudget,
        timed.work,
        few.isOpen);
  }

  static Forecast ofRuns(Cell cell, RunSet set, long runs, TimedWork timed) {
    double budget = (double) set.maxEvaluations();
    if (timed.finished > 0) {
      double seconds = runs * timed.seconds / timed.finished;
      double share =
          timed.finished >= COUNTABLE || timed.solved < timed.finished
              ? 1 - (double) timed.solved / timed.finished
              : Math.exp(-budget * timed.solved / timed.work);
      return new Forecast(cell, false, seconds, seconds, OptionalDouble.of(share), timed.work);
    }
    double least = runs * timed.seconds;
    double secondsPerEvaluation = timed.seconds / timed.work;
    double most = Math.max(least, runs * budget * secondsPerEvaluation);
    // For Algorithm 1 without crossover the wait on the plateau is known, and a run takes at least
    // that.
    double wait =
        cell.isAlgorithm1() && cell.pC() == 0 ? Math.pow(10, Rivals.log10MutationOnly(cell)) : 0;
    if (wait > timed.work && timed.work > 0) {
      double evaluations = wait > 1e6 * budget ? budget : -wait * Math.expm1(-budget / wait);
      double seconds = runs * evaluations * secondsPerEvaluation;
      return new Forecast(
          cell, false, seconds, seconds, OptionalDouble.of(Math.exp(-budget / wait)), timed.work);
    }
    return new Forecast(cell, false, least, most, OptionalDouble.empty(), timed.work);
  }

  static Forecast ofEstimate(Cell cell, EstimateRequest request, TimedWork timed) {
    double most =
        timed.finished > 0
            ? timed.seconds
            : timed.seconds * Math.max(1, request.maxSteps() / timed.work);
    return new Forecast(cell, true, timed.seconds, most, OptionalDouble.empty(), timed.work);
  }
}
