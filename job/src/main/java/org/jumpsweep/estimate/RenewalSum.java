package org.jumpsweep.estimate;

import java.util.List;
import org.jumpsweep.estimate.Estimate.RenewalParts;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.stats.Log10;

/**
 * Approach + collapse chance · rest, with the error that comes from each side.
 *
 * @param fromApproaches the sum, with the error that more approaches would lessen
 * @param fromRest the relative error that the rest's own error causes in the sum
 */
record RenewalSum(RenewalParts parts, PooledMean fromApproaches, double fromRest) {
  /** If none of N runs collapses, the chance is below 3/N with 95 % confidence. */
  private static final double UNSEEN = 3;

  /** From this number on, collapses of like weight show how much a further one would weigh. */
  private static final double WELL_SEEN = 30;

  /** Keeps the square of an error finite when no run has collapsed and the rest is vast. */
  private static final double LOG10_LARGEST_SHARE = 100;

  /** From the chunks of the approaches, and the runtime from the plateau. */
  static RenewalSum of(Approaches approaches, List<double[]> chunks, Estimate plateau) {
    long runs = (long) approaches.runs() * chunks.size();
    double evaluations = 0;
    double collapses = 0;
    double squares = 0;
    for (double[] chunk : chunks) {
      evaluations += chunk[Approaches.EVALUATIONS];
      collapses += chunk[Approaches.COLLAPSES];
      squares += chunk[Approaches.SQUARES];
    }
    // A run from the plateau counts its μ initial evaluations, which a collapsed run does not make.
    double log10Plateau = plateau.log10Mean().orElseThrow();
    double restShare = 1 - approaches.cell().mu() * Log10.value(-log10Plateau);
    double log10Rest = log10Plateau + Log10.of(restShare);
    double restError = plateau.relError().orElseThrow() / restShare;

    double log10Total = Log10.sum(Log10.of(evaluations), Log10.of(collapses) + log10Rest);
    double perEvaluation = Log10.value(-log10Total);
    double perCollapse = Log10.value(Math.min(LOG10_LARGEST_SHARE, log10Rest - log10Total));
    // A collapse and the time until it are not independent, so each chunk has a single residual.
    double[] residuals = new double[chunks.size()];
    double[] ofApproach = new double[chunks.size()];
    for (int i = 0; i < residuals.length; i++) {
      double moreEvaluations = chunks.get(i)[Approaches.EVALUATIONS] - evaluations / chunks.size();
      double moreCollapses = chunks.get(i)[Approaches.COLLAPSES] - collapses / chunks.size();
      residuals[i] = moreEvaluations * perEvaluation + moreCollapses * perCollapse;
      ofApproach[i] = moreEvaluations / evaluations;
    }
    double chance = collapses / runs;
    boolean wellSeen = squares > 0 && collapses * collapses >= WELL_SEEN * squares;
    double unseen = UNSEEN * (wellSeen ? squares / collapses : 1);
    return new RenewalSum(
        new RenewalParts(
            evaluations / runs,
            PooledMean.of(Log10.of(evaluations), ofApproach).relError(),
            runs,
            chance,
            Math.sqrt(Math.max(0, squares - collapses * chance) + unseen * unseen) / runs,
            log10Rest,
            restError,
            plateau.method()),
        PooledMean.of(log10Total - Log10.of((double) runs), residuals)
            .withFurtherError(unseen * perCollapse),
        collapses * perCollapse * restError);
  }

  PooledMean total() {
    return fromApproaches.withFurtherError(fromRest);
  }
}
