package org.jumpsweep.algorithm.ollga;

import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;

/**
 * What is known of the self-adjusting GA. At k zeros its λ ramps up until a success. With an F near
 * 1 most runs succeed on the way, while a few reach the greatest λ, where success is far dearer.
 */
record RampKnowledge(Cell cell) implements OllgaKnowledge {
  /** A part of the ramp counts as seen once so many runs are expected to have reached it. */
  private static final double SEEN = 3;

  /** The chance of a success is taken to be the same while λ grows by this factor. */
  private static final double STEP = 1.25;

  /** Among more zeros there are too many ways to succeed, unless the optimum is the only one. */
  private static final int MOST_ZEROS = 8;

  /** From this F on, λ rises too fast for the ramp to catch nearly all runs. */
  private static final double STEEP = 1.5;

  /** In evaluations: beyond every mean. */
  private static final double EVERYTHING = 1e30;

  /** What the runs that get beyond the part seen need more than an average run. */
  @Override
  public double unseenCostShare(double runs, double evaluations, double budget) {
    Parent parent = new Parent(cell, cell.k());
    double strength = AdaptiveOllga.UPDATE_STRENGTH.number(cell);
    if (strength == 1
        || strength >= STEEP
        || parent.landscape().isOptimum(cell.k())
        || (cell.k() > MOST_ZEROS && !parent.landscape().isIsolated(cell.k()))) {
      return 0;
    }
    double most = AdaptiveOllga.OFFSPRING.number(cell);
    double reach = 1;
    double elapsed = 0;
    double reachOfUnseen = 0;
    double unseen = 0;
    for (double from = 1; reach > 0; from = Math.min(most, from * STEP)) {
      double to = Math.min(most, from * STEP);
      double lambda = Math.sqrt(from * to);
      double iterations =
          from == most ? EVERYTHING : 4 * StrictMath.log(to / from) / StrictMath.log(strength);
      double chance = chance(parent, lambda);
      double logMiss = iterations * StrictMath.log1p(-chance);
      if (reach < Math.min(0.5, SEEN / runs) || elapsed >= budget) {
        reachOfUnseen = Math.max(reachOfUnseen, reach);
        unseen +=
            reach * 2 * lambda * (chance == 0 ? iterations : -StrictMath.expm1(logMiss) / chance);
      }
      reach = from == most ? 0 : reach * StrictMath.exp(logMiss);
      elapsed += 2 * lambda * iterations;
    }
    double mean = evaluations / runs;
    double excess = Math.max(0, unseen - reachOfUnseen * mean);
    return excess / (excess + mean);
  }

  /** That an iteration with this λ gives a fitter parent. */
  private double chance(Parent parent, double lambda) {
    Tuning tuning = Tuning.OF_CELL.of(cell).at(lambda);
    int offspring = tuning.mostOffspring();
    double[] sum = {0};
    Replacement.first(
        parent,
        tuning,
        way -> {
          sum[0] += way.equalChild() == null ? way.ceiling(offspring, offspring) : 0;
          return false;
        });
    return Math.min(1, sum[0]);
  }
}
