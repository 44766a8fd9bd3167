package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.kernel.Cell;

/**
 * Averages the chunks of {@link Milestoning}, which converge only if their two resolutions agree.
 * No number of chunks lessens a bias, so where they do not, it begins anew at a finer resolution.
 */
final class Refinement implements Estimator {
  /** The disagreement that is allowed, as a share of the error asked for. */
  private static final double TOLERATED = 0.5;

  private Milestoning milestoning;
  private Averaging averaging;

  /** The last result that was given up, with all steps until then. */
  private Estimate givenUp = Estimate.withoutValue(Method.MILESTONING, 0);

  Refinement(Milestoning first) {
    milestoning = first;
    averaging = first.averaging();
  }

  @Override
  public Optional<Round> nextRound(EstimateRequest request) {
    if (!agree(request)) {
      Estimate soFar = result(request);
      Cell cell = milestoning.cell();
      Milestoning finer = new Milestoning(cell, milestoning.resolution().finer(cell));
      if (finer.leastSteps() <= request.maxSteps() - soFar.steps()) {
        givenUp = soFar;
        milestoning = finer;
        averaging = finer.averaging();
      }
    }
    return averaging.nextRound(request.part(request.relError(), givenUp.steps()));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    Estimate latest = averaging.result(request);
    Estimate shown = latest.log10Mean().isPresent() ? latest : givenUp;
    boolean converged = latest.converged() && agree(request);
    long steps = givenUp.steps() + latest.steps();
    return new Estimate(Method.MILESTONING, shown.log10Mean(), shown.relError(), converged, steps);
  }

  private boolean agree(EstimateRequest request) {
    return averaging.chunks.results().map(milestoning::disagreement).orElse(0.0)
        <= TOLERATED * request.relError();
  }
}
