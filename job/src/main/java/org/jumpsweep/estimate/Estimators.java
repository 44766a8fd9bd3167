package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.theory.ClosedForm;
import org.jumpsweep.theory.ExactChain;
import org.jumpsweep.theory.Log10;

/** Picks the method for a cell. */
public final class Estimators {
  private Estimators() {}

  /**
   * The estimator for a cell. This does none of the work and takes microseconds.
   *
   * @throws NotCoveredException if the expected runtime is infinite, or if the method asked for
   *     (for {@code auto}, every one) cannot do the cell
   */
  public static Estimator choose(Cell cell, EstimateRequest request) {
    if (!cell.isAlgorithm1()) {
      return ofOtherAlgorithm(cell, request);
    }
    if (ClosedForm.log10Runtime(cell).orElse(0) == Double.POSITIVE_INFINITY) {
      String cause = cell.mutationRate() == 0 ? "no bit ever flips" : "every bit always flips";
      throw new NotCoveredException(
          cell,
          cause
              + ", so a run can be stuck for good and the expected runtime is infinite."
              + " Leave the cell out, for instance with \"where\": \"chi > 0 && chi < n\"");
    }
    return switch (request.method()) {
      case AUTO -> cheapest(cell, request);
      case EXACT -> {
        if (!Exact.covers(cell)) {
          throw new NotCoveredException(cell, exactLimits(cell) + ". Try \"method\": \"auto\"");
        }
        yield new Exact(cell);
      }
      case SPLITTING -> {
        Optional<String> obstacle = Splitting.obstacle(cell);
        if (obstacle.isPresent()) {
          throw new NotCoveredException(cell, obstacle.get() + ". Try \"method\": \"auto\"");
        }
        yield Splitting.estimator(cell, request);
      }
      case MILESTONING, RENEWAL ->
          throw new NotCoveredException(
              cell, request.method().label() + " does not cover it. Try \"method\": \"auto\"");
      case SAMPLING -> Sampling.estimator(cell, request);
    };
  }

  /**
   * Whether a stored estimate must be made again. Version 1 let sampling from a uniform start
   * converge without looking for rare long runs.
   */
  public static boolean isOutdated(Cell cell, Estimate stored) {
    return stored.version() == 1
        && stored.method() == Method.SAMPLING
        && cell.start() == Start.UNIFORM;
  }

  /** The chain, the closed forms and splitting rest on the paper, and so on Algorithm 1. */
  private static Estimator ofOtherAlgorithm(Cell cell, EstimateRequest request) {
    if (request.method() != Method.AUTO && request.method() != Method.SAMPLING) {
      throw new NotCoveredException(
          cell, request.method().label() + " covers only Algorithm 1. Try \"method\": \"auto\"");
    }
    return Sampling.estimator(cell, request);
  }

  private static Estimator cheapest(Cell cell, EstimateRequest request) {
    if (Exact.covers(cell)) {
      return new Exact(cell);
    }
    Optional<String> obstacle = Splitting.obstacle(cell);
    if (obstacle.isEmpty()) {
      return CostGuess.favoursSampling(cell)
          ? Sampling.estimator(cell, request)
          : Splitting.estimator(cell, request);
    }
    // A limit below the default is a wish to stop early, not a reason to refuse.
    long limit = Math.max(request.maxSteps(), EstimateRequest.DEFAULT.maxSteps());
    double log10Run = CostGuess.log10OptimisticRuntime(cell);
    if (log10Run + Log10.of(DirectRuns.FEWEST_RUNS) > Log10.of((double) limit)) {
      throw new NotCoveredException(
          cell,
          exactLimits(cell)
              + "; "
              + obstacle.get()
              + "; and sampling would exceed max_steps, as one run is forecast to take over 1e"
              + (long) log10Run
              + " evaluations. Change the cell, or insist with \"method\": \"sampling\"");
    }
    return Sampling.estimator(cell, request);
  }

  private static String exactLimits(Cell cell) {
    return "from a "
        + cell.start().label()
        + " start the exact chain covers only "
        + ExactChain.coverage(cell.start());
  }
}
