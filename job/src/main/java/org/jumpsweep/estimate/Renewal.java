package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.estimate.chunks.LabelledRound;
import org.jumpsweep.estimate.chunks.Measurements;
import org.jumpsweep.estimate.chunks.Round;

/**
 * The runtime from a uniform start, in {@linkplain RenewalParts parts}. All populations of one
 * species on the plateau are alike, so a run that collapses goes on as a run from the plateau.
 *
 * @param plateau the estimator of the same cell from the plateau
 */
record Renewal(Approaches approaches, Estimator plateau, EstimateRequest request)
    implements Estimator {
  private static final int APPROACHES = 0;
  private static final int PLATEAU = 1;

  /** The error to which the plateau is known at the least, to tell how much it matters. */
  private static final double ROUGH = 0.25;

  /** The errors that share out the work are uncertain, so each side is allowed this much. */
  private static final double LEAST_SHARE = 0.1;

  @Override
  public Method method() {
    return Method.RENEWAL;
  }

  @Override
  public Optional<Round> nextRound(List<double[]> chunks) {
    BothParts done = new BothParts(chunks);
    if (done.runs.complete().isEmpty()) {
      return done.moreApproaches(Measurements.LEAST_CHUNKS);
    }
    if (!done.rough.converged()) {
      return done.morePlateau(ROUGH);
    }
    RenewalSum sum = done.sum().orElseThrow();
    if (done.hasConverged(sum)) {
      return Optional.empty();
    }
    // The cost is least if each side's share of the variance is as its error times √steps.
    double approachClaim = sum.fromApproaches().relError() * Math.sqrt((double) done.runs.steps());
    double restClaim = sum.fromRest() * Math.sqrt((double) done.rough.steps());
    double share = restClaim / (approachClaim + restClaim);
    double target = request.relError();
    double forRest = target * Math.sqrt(Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share)));
    double fromRest = Math.min(forRest, sum.fromRest());
    double forApproaches = Math.sqrt(target * target - fromRest * fromRest);
    Optional<Round> ofPlateau =
        sum.fromRest() > forRest
            ? done.morePlateau(done.rough.relError().orElseThrow() * forRest / sum.fromRest())
            : Optional.empty();
    return ofPlateau.or(() -> done.moreApproaches(done.approachesNeeded(sum, forApproaches)));
  }

  @Override
  public Estimate finish(List<double[]> chunks) {
    BothParts done = new BothParts(chunks);
    return done.sum()
        .map(
            sum ->
                new Estimate(
                    method(),
                    OptionalDouble.of(sum.total().log10Value()),
                    OptionalDouble.of(sum.total().relError()),
                    done.rough.converged() && done.hasConverged(sum),
                    done.steps(),
                    Optional.of(sum.parts()),
                    Estimate.VERSION))
        .orElseGet(() -> Estimate.withoutValue(method(), done.steps()));
  }

  /** The work so far. */
  private final class BothParts {
    private final Measurements runs;
    private final List<double[]> ofPlateau;
    private final Estimate rough;

    BothParts(List<double[]> chunks) {
      runs = new Measurements(LabelledRound.select(APPROACHES, chunks));
      ofPlateau = LabelledRound.select(PLATEAU, chunks);
      rough = plateau.aimingAt(ROUGH, request.maxSteps()).finish(ofPlateau);
    }

    long steps() {
      return runs.steps() + rough.steps();
    }

    Optional<RenewalSum> sum() {
      return runs.complete()
          .filter(unused -> rough.log10Mean().isPresent())
          .map(measurements -> RenewalSum.of(approaches, measurements, rough));
    }

    boolean hasConverged(RenewalSum sum) {
      double needed = sum.total().chunksNeeded(runs.count(), request.relError());
      return Math.max(Measurements.LEAST_CHUNKS, needed) <= runs.count();
    }

    double approachesNeeded(RenewalSum sum, double relError) {
      double needed = sum.fromApproaches().chunksNeeded(runs.count(), relError);
      return Math.max(Measurements.LEAST_CHUNKS, needed);
    }

    Optional<Round> moreApproaches(double needed) {
      return runs.towards(needed, approaches, request.maxSteps() - steps())
          .map(round -> new LabelledRound(APPROACHES, round));
    }

    Optional<Round> morePlateau(double relError) {
      return plateau
          .aimingAt(Math.min(ROUGH, relError), request.maxSteps() - runs.steps())
          .nextRound(ofPlateau)
          .map(round -> new LabelledRound(PLATEAU, round));
    }
  }
}
