package org.jumpsweep.algorithm.ollga;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * What is known of a (1+(λ,λ)) GA, whose iterations cost 2λ.
 *
 * @param exponent of the power law from which λ is drawn; NaN if λ is fixed
 */
record OffspringKnowledge(Cell cell, double exponent) implements OllgaKnowledge {
  /** The values above a λ count as seen once so many draws are expected among them. */
  private static final double SEEN = 3;

  /** A child that is its parent, or mostly flipped, may leave a slope less easily than a trap. */
  @Override
  public boolean plateauIsWorst() {
    double childRate = Ollga.BIAS.number(cell) * cell.mutationRate();
    return !Double.isNaN(exponent) || (childRate > 0 && childRate <= 0.5);
  }

  @Override
  public double memory() {
    boolean isIsolated = Landscape.of(cell).isIsolated(cell.k());
    return isIsolated ? 2 * Ollga.OFFSPRING.number(cell) : Double.POSITIVE_INFINITY;
  }

  /** The mean of λ's excess over the greatest value seen, as a share of the mean of λ. */
  @Override
  public double unseenCostShare(double runs, double evaluations, double budget) {
    if (Double.isNaN(exponent)) {
      return 0;
    }
    int most = (int) Ollga.OFFSPRING.number(cell);
    int seen = 1;
    for (int step = Integer.highestOneBit(most); step > 0; step /= 2) {
      int next = seen + step;
      if (next <= Math.min(most, budget / 2)
          && evaluations / (2 * costUpTo(next)) * weightBetween(next - 1, most) >= SEEN) {
        seen = next;
      }
    }
    return 1 - (costUpTo(seen) + seen * weightBetween(seen, most)) / costUpTo(most);
  }

  private double weightBetween(int offspring, int most) {
    return Zipf.totalWeight(exponent, most) - Zipf.totalWeight(exponent, offspring);
  }

  private double costUpTo(int offspring) {
    return Zipf.totalWeight(exponent - 1, offspring);
  }
}
