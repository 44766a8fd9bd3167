package org.jumpsweep.algorithm.sampler;

import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Discrete;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * How many of n bits flip when each flips with chance α/n, and α follows a power law. Given that
 * number, all sets of bits are equally likely, whatever α was.
 */
public final class HeavyTailedFlips {
  /** The strengths up to this one share a single table. Decides trajectories. */
  private static final int TABULATED = 1024;

  private final int n;
  private final Zipf strengths;
  private final Discrete ofTabulated;
  private final boolean areAllTabulated;

  /** For the power law with exponent β up to the strongest α. */
  public HeavyTailedFlips(int n, double beta, int strongest) {
    this.n = n;
    strengths = new Zipf(beta, strongest);
    areAllTabulated = strongest <= TABULATED;
    int last = Math.min(strongest, TABULATED);
    // No tabulated strength gives more flips than these with a chance above 2^-64.
    double[] weights = new double[Math.min(n, 2 * last + 100) + 1]; // Decides trajectories.
    for (int alpha = 1; alpha <= last; alpha++) {
      CountLaw flips = CountLaw.binomial(n, (double) alpha / n);
      double weight = StrictMath.pow(alpha, -beta);
      for (int i = flips.first(); i <= Math.min(flips.last(), weights.length - 1); i++) {
        weights[i] += weight * flips.chance(i);
      }
    }
    ofTabulated = new Discrete(0, weights);
  }

  /** The number of flips if it is at most {@code most}, and otherwise any number above that. */
  public int total(int most, RandomStream random) {
    int alpha = areAllTabulated ? 1 : strengths.next(random);
    if (alpha <= TABULATED) {
      return ofTabulated.next(random);
    }
    // Ten standard deviations below its mean, a binomial has a chance below 2^-64.
    boolean isTooStrong = alpha - 10 * Math.sqrt(alpha) > most; // Decides trajectories.
    return isTooStrong ? alpha : (int) Binomial.draw(n, (double) alpha / n, random);
  }
}
