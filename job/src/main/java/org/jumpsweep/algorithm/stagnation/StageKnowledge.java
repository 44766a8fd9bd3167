package org.jumpsweep.algorithm.stagnation;

import org.jumpsweep.algorithm.ElitistParent;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;

/**
 * What is known of stagnation detection. A run that misses an improvement goes on to ever longer
 * stages, and where R is small, stages that no run has reached decide the mean.
 */
record StageKnowledge(Cell cell, Stage first) implements ElitistParent {
  /** A stage counts as seen once so many runs are expected to have reached it. */
  private static final double SEEN = 5;

  /** In evaluations per run: what is not worth adding, and what is beyond every mean. */
  private static final double NOTHING = 1e-6;

  private static final double EVERYTHING = 1e30;

  /** Only an R next to 1 needs more, and such a cell may stay in doubt. */
  private static final int MOST_STAGES = 20_000;

  /** It takes every run to pass through every trap that it may reach. */
  @Override
  public double unseenCostShare(double runs, double evaluations, double budget) {
    Landscape landscape = Landscape.of(cell);
    int leastRank = cell.start() == Start.PLATEAU ? landscape.rank(cell.k()) : 0;
    double unseen =
        landscape
            .traps(leastRank)
            .mapToDouble(
                zeros -> unseenCost(new Parent(cell, zeros), runs, evaluations / runs, budget))
            .sum();
    return unseen / (unseen + evaluations / runs);
  }

  /** The evaluations that this parent is expected to spend in stages that are not seen. */
  private double unseenCost(Parent parent, double runs, double mean, double budget) {
    // Most runs may walk off among equals. A stage that costs far more than the mean is then rare.
    boolean walks = OffspringLaw.of(parent, first.mutation(cell.n())).tiedWith(parent.zeros()) > 0;
    double reach = 1;
    double elapsed = 0;
    double unseen = 0;
    double longest = 1;
    // The next round has at most n stages, of at most about n times the length.
    double growth = (double) cell.n() * cell.n();
    double rare = Math.min(0.5, SEEN / runs);
    int stages = 0;
    for (Stage stage = first; reach * longest * growth > NOTHING; stage = stage.next()) {
      double length = Math.min(EVERYTHING, stage.length());
      double chance = OffspringLaw.of(parent, stage.mutation(cell.n())).fitterThan(parent.zeros());
      double logMiss = length * StrictMath.log1p(-chance);
      double cost = reach * (chance == 0 ? length : -StrictMath.expm1(logMiss) / chance);
      if (reach < rare
          || (walks && cost > 2 * mean)
          || elapsed >= Math.min(budget, (double) Kernel.MAX_EVALUATIONS)) {
        unseen += cost;
      }
      if (unseen >= EVERYTHING || ++stages > MOST_STAGES) {
        return EVERYTHING;
      }
      reach *= StrictMath.exp(logMiss);
      elapsed += length;
      longest = Math.max(longest, length);
    }
    return unseen;
  }
}
