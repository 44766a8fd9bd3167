package org.jumpsweep.algorithm.ollga;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * What is known of a (1+(λ,λ)) GA, whose iterations cost 2λ.
 *
 * @param isIsolated whether a parent with k zeros stays so until the optimum
 * @param most the greatest λ
 * @param exponent of the power law from which λ is drawn; NaN if λ is fixed
 */
record OffspringKnowledge(boolean isIsolated, boolean plateauIsWorst, int most, double exponent)
    implements OllgaKnowledge {
  /**
   * The values above a λ count as seen once the expected number of draws among them reaches this.
   */
  private static final double SEEN = 3;

  static Knowledge of(Cell cell, double exponent) {
    // A child that is its parent, or is mostly flipped, may leave a slope less easily than a trap.
    double childRate = Double.isNaN(exponent) ? Ollga.BIAS.number(cell) * cell.mutationRate() : 0.5;
    return new OffspringKnowledge(
        Landscape.of(cell).isIsolated(cell.k()),
        childRate > 0 && childRate <= 0.5,
        (int) Ollga.OFFSPRING.number(cell),
        exponent);
  }

  @Override
  public double memory() {
    return isIsolated ? 2.0 * most : Double.POSITIVE_INFINITY;
  }

  /** The mean of λ's excess over the greatest value seen, as a share of the mean of λ. */
  @Override
  public double unseenCostShare(double runs, double evaluations, double budget) {
    if (Double.isNaN(exponent)) {
      return 0;
    }
    int seen = 1;
    for (int step = Integer.highestOneBit(most); step > 0; step /= 2) {
      int next = seen + step;
      if (next <= Math.min(most, budget / 2)
          && evaluations / (2 * costUpTo(next)) * weightAbove(next - 1) >= SEEN) {
        seen = next;
      }
    }
    return 1 - (costUpTo(seen) + seen * weightAbove(seen)) / costUpTo(most);
  }

  private double weightAbove(int offspring) {
    return Zipf.totalWeight(exponent, most) - Zipf.totalWeight(exponent, offspring);
  }

  private double costUpTo(int offspring) {
    return Zipf.totalWeight(exponent - 1, offspring);
  }
}
