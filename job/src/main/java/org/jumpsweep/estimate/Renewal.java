package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.estimate.chunks.Repeats;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.estimate.chunks.Round.Chunk;

/**
 * The runtime from a uniform start, in {@linkplain RenewalParts parts}. All populations of one
 * species on the plateau are alike, so a run that collapses goes on as a run from the plateau.
 */
final class Renewal implements Estimator {
  /** The error to which the plateau is known at the least, to tell how much it matters. */
  private static final double ROUGH = 0.25;

  /** The errors that share out the work are uncertain, so each side is allowed this much. */
  private static final double LEAST_SHARE = 0.1;

  /** Millions of short runs may be needed, and a chunk for each would be too many to keep. */
  private static final long CHUNK_STEPS = 100_000;

  /** These approaches come first, and serve only to show how many fill a chunk. */
  private static final int SIZING_RUNS = 4;

  private final Estimator plateau;
  private Approaches approaches;
  private Repeats runs;
  private long sizingSteps;

  /** From a chunk of approaches at its largest, and the same cell's estimator from the plateau. */
  Renewal(Approaches approaches, Estimator plateau) {
    this.approaches = approaches;
    this.plateau = plateau;
    runs = new Repeats(approaches);
  }

  @Override
  public Optional<Round> nextRound(EstimateRequest request) {
    if (sizingSteps == 0) {
      long limit = Math.min(SIZING_RUNS * CHUNK_STEPS, 1 + request.maxSteps() / 32);
      // The index is none of the chunks', whose size must not depend on their own runs.
      return Optional.of(
          new Round(approaches.withRuns(SIZING_RUNS), List.of(-1), limit, this::size));
    }
    Estimate rest = rest(request);
    long left = request.maxSteps() - approachSteps() - rest.steps();
    if (runs.results().isEmpty()) {
      return runs.towards(Repeats.LEAST_CHUNKS, left);
    }
    if (!rest.converged()) {
      return morePlateau(request, ROUGH);
    }
    RenewalSum sum = sum(rest).orElseThrow();
    double target = request.relError();
    if (runs.needed(sum.total(), target) <= runs.count()) {
      return Optional.empty();
    }
    double forRest = target * Math.sqrt(shareOfVariance(sum, rest));
    double fromRest = Math.min(forRest, sum.fromRest());
    double forApproaches = Math.sqrt(target * target - fromRest * fromRest);
    Optional<Round> ofPlateau =
        sum.fromRest() > forRest
            ? morePlateau(request, rest.relError().orElseThrow() * forRest / sum.fromRest())
            : Optional.empty();
    return ofPlateau.or(() -> runs.towards(runs.needed(sum.fromApproaches(), forApproaches), left));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    Estimate rest = rest(request);
    long steps = approachSteps() + rest.steps();
    RenewalSum sum = sum(rest).orElse(null);
    if (sum == null) {
      return Estimate.withoutValue(Method.RENEWAL, steps);
    }
    return new Estimate(
        Method.RENEWAL,
        OptionalDouble.of(sum.total().log10Value()),
        OptionalDouble.of(sum.total().relError()),
        rest.converged() && runs.needed(sum.total(), request.relError()) <= runs.count(),
        steps,
        Optional.of(sum.parts()),
        Estimate.VERSION);
  }

  private void size(Chunk sizing) {
    sizingSteps = sizing.steps();
    long fitting = sizing.result().isEmpty() ? 1 : SIZING_RUNS * CHUNK_STEPS / sizingSteps;
    approaches = approaches.withRuns((int) Math.min(approaches.runs(), fitting));
    runs = new Repeats(approaches);
  }

  /** The rest's share. The cost is least if each side's is as its error times √steps. */
  private double shareOfVariance(RenewalSum sum, Estimate rest) {
    double approachClaim = sum.fromApproaches().relError() * Math.sqrt((double) runs.steps());
    double restClaim = sum.fromRest() * Math.sqrt((double) rest.steps());
    double share = restClaim / (approachClaim + restClaim);
    return Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share));
  }

  private long approachSteps() {
    return sizingSteps + runs.steps();
  }

  private Estimate rest(EstimateRequest request) {
    return plateau.result(request.part(ROUGH, approachSteps()));
  }

  private Optional<Round> morePlateau(EstimateRequest request, double relError) {
    return plateau.nextRound(request.part(Math.min(ROUGH, relError), approachSteps()));
  }

  private Optional<RenewalSum> sum(Estimate rest) {
    return runs.results()
        .filter(unused -> rest.log10Mean().isPresent())
        .map(results -> RenewalSum.of(approaches, results, rest));
  }
}
