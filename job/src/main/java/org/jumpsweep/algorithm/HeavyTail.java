package org.jumpsweep.algorithm;

import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * Heavy-tailed mutation: each iteration draws its strength α from the power law with exponent β up
 * to χ, and flips each bit with chance α/n.
 */
public final class HeavyTail {
  public static final Axis BETA =
      Axis.real("beta", 0, Zipf.MAX_EXPONENT).optional().shownAs("β", "mutation's exponent");

  private HeavyTail() {}

  /** Whether the cell has a β. Without one its strength is always χ. */
  public static boolean isOn(Cell cell) {
    return cell.algorithm().parameters().containsKey(BETA.name());
  }

  /** The law of α in a cell that has a β. */
  public static Zipf strengths(Cell cell) {
    return new Zipf(BETA.number(cell), (int) cell.chi());
  }

  /** The natural log of the chance that mutation, with or without β, flips just the given bits. */
  public static double logChanceOfFlipping(Cell cell, int bits) {
    if (!isOn(cell)) {
      return logChanceAt(cell.chi(), bits, cell.n());
    }
    double beta = BETA.number(cell);
    int strongest = (int) cell.chi();
    // As a function of α the chance peaks at α = bits, and falls to either side.
    int likeliest = Math.max(1, Math.min(strongest, bits));
    double peak = logChanceAt(likeliest, bits, cell.n());
    if (peak == Double.NEGATIVE_INFINITY) {
      return peak;
    }
    // Beyond this fall, not even the largest weight lets a term count. Decides trajectories.
    double fall = 60 + beta * StrictMath.log(likeliest);
    double sum = 0;
    for (int step : new int[] {-1, 1}) {
      int from = step < 0 ? likeliest : likeliest + 1;
      for (int alpha = from; alpha >= 1 && alpha <= strongest; alpha += step) {
        double log = logChanceAt(alpha, bits, cell.n()) - peak;
        if (log < -fall) {
          break;
        }
        sum += StrictMath.exp(log) * StrictMath.pow(alpha, -beta);
      }
    }
    return peak + StrictMath.log(sum / Zipf.totalWeight(beta, strongest));
  }

  private static double logChanceAt(double strength, int bits, int n) {
    return (bits == 0 ? 0 : bits * StrictMath.log(strength / n))
        + (bits == n ? 0 : (n - bits) * StrictMath.log1p(-strength / n));
  }
}
