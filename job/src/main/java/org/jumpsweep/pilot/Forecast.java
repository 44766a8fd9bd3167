package org.jumpsweep.pilot;

import java.util.OptionalDouble;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.Rivals;

/**
 * What a trial says of one cell's runs, or of its estimate.
 *
 * @param leastSeconds the kernel time of all of them; equal to the most if the trial settled it
 * @param mostSeconds the same if each goes to its limit; infinite if not even a rate was seen
 * @param shareAtBudget the share of runs that will meet their budget, if that can be told
 * @param trialWork the evaluations or steps that the trial made
 */
record Forecast(
    Cell cell,
    boolean isEstimate,
    double leastSeconds,
    double mostSeconds,
    OptionalDouble shareAtBudget,
    double trialWork) {

  /** From this many trial runs on, counting is better than assuming an exponential law. */
  private static final int COUNTABLE = 10;

  static Forecast ofRuns(Cell cell, RunSet set, long runs, Trial trial) {
    double budget = (double) set.maxEvaluations();
    if (trial.finished() > 0) {
      double seconds = runs * trial.seconds() / trial.finished();
      double share =
          trial.finished() >= COUNTABLE || trial.solved() < trial.finished()
              ? 1 - (double) trial.solved() / trial.finished()
              : Math.exp(-budget * trial.solved() / trial.work());
      return new Forecast(cell, false, seconds, seconds, OptionalDouble.of(share), trial.work());
    }
    double least = runs * trial.seconds();
    double secondsPerEvaluation = trial.seconds() / trial.work();
    double most = Math.max(least, runs * budget * secondsPerEvaluation);
    // For Algorithm 1 without crossover the wait on the plateau is known, and a run takes at least
    // that.
    double wait =
        cell.isAlgorithm1() && cell.pC() == 0 ? Math.pow(10, Rivals.log10MutationOnly(cell)) : 0;
    if (wait > trial.work() && trial.work() > 0) {
      double evaluations = wait > 1e6 * budget ? budget : -wait * Math.expm1(-budget / wait);
      double seconds = runs * evaluations * secondsPerEvaluation;
      return new Forecast(
          cell, false, seconds, seconds, OptionalDouble.of(Math.exp(-budget / wait)), trial.work());
    }
    return new Forecast(cell, false, least, most, OptionalDouble.empty(), trial.work());
  }

  static Forecast ofEstimate(Cell cell, EstimateRequest request, Trial trial) {
    double most =
        trial.finished() > 0
            ? trial.seconds()
            : trial.seconds() * Math.max(1, request.maxSteps() / trial.work());
    return new Forecast(cell, true, trial.seconds(), most, OptionalDouble.empty(), trial.work());
  }

  /** Whether the trial ended before the cost could be told. */
  boolean isOpen() {
    return mostSeconds > leastSeconds;
  }
}
