package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.estimate.Milestoning.FineAndCoarse;
import org.jumpsweep.estimate.chunks.Round;

/**
 * Averages the chunks of {@link Milestoning}, which converge only if their two resolutions agree.
 * No number of chunks lessens a bias, so where they do not, it begins anew at a finer resolution.
 */
final class Refinement implements Estimator {
  /** The disagreement that is allowed, as a share of the error asked for. */
  private static final double TOLERATED = 0.5;

  private Milestoning milestoning;
  private Averaging<FineAndCoarse> chunks;

  /** The last result that was given up, with all steps until then. */
  private Estimate givenUp = Estimate.withoutValue(Method.MILESTONING, 0);

  Refinement(Milestoning first) {
    milestoning = first;
    chunks = first.averaging();
  }

  @Override
  public Method method() {
    return Method.MILESTONING;
  }

  @Override
  public Optional<Round<?>> nextRound(EstimateRequest request) {
    if (!agree(request)) {
      Estimate soFar = result(request);
      Milestoning finer = milestoning.finer();
      if (finer.leastSteps() <= request.maxSteps() - soFar.steps()) {
        givenUp = soFar;
        milestoning = finer;
        chunks = finer.averaging();
      }
    }
    return chunks.nextRound(request.part(request.relError(), givenUp.steps()));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    Estimate latest = chunks.result(request);
    Estimate shown = latest.log10Mean().isPresent() ? latest : givenUp;
    return new Estimate(
        method(),
        shown.log10Mean(),
        shown.relError(),
        latest.converged() && agree(request),
        givenUp.steps() + latest.steps());
  }

  private boolean agree(EstimateRequest request) {
    return chunks.results().map(milestoning::disagreement).orElse(0.0)
        <= TOLERATED * request.relError();
  }
}
