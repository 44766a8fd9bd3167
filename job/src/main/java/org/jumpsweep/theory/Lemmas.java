package org.jumpsweep.theory;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/**
 * Lemma 2 exactly, and the expressions of Lemmas 5 to 10 as printed, without their O(1/n) terms.
 * Throughout, y is the size of a species and the whole population is on the plateau.
 */
public final class Lemmas {
  private Lemmas() {}

  /**
   * log10 of the chance that crossover of plateau points at Hamming distance 2d, then mutation,
   * gives the optimum: 4^(−d) p^(k−d) (1−p)^(n−k−d). A position on which the parents differ ends as
   * a one with chance 1/2 whatever p, so this counts every way, not only that of Lemma 2's proof.
   *
   * @throws IllegalArgumentException unless 0 ≤ d ≤ min(k, n − k)
   */
  public static double log10SuccessChance(Cell cell, int d) {
    int widest = Math.min(cell.k(), cell.n() - cell.k());
    if (d < 0 || d > widest) {
      throw new IllegalArgumentException("d must be from 0 to " + widest + ", not " + d);
    }
    return Log10.ofMutation(cell.mutationRate(), cell.k() - d, cell.n() - cell.k() - d)
        - d * Log10.of(4);
  }

  /** Lemma 5's upper bound on p+ for near parents: (μ−y) y (μ+y) (1−χ/n)^n / (2 (μ+1) μ²). */
  public static double lemma5Up(Cell cell, double y) {
    return lemma8Step(cell, y) * (cell.mu() + y) / (2.0 * cell.mu());
  }

  /** Lemma 5's order of p− in a population of one species: k/n. */
  public static double lemma5Leave(Cell cell) {
    return (double) cell.k() / cell.n();
  }

  /**
   * Lemma 6's lower bound on p− for near parents and y below μ: y (μ−y) (μ (1 + χ/2) + yχ/2)
   * (1−χ/n)^n / (2 (μ+1) μ²).
   */
  public static double lemma6Down(Cell cell, double y) {
    return lemma8Step(cell, y) * (cell.mu() + cell.chi() * (cell.mu() + y) / 2) / (2.0 * cell.mu());
  }

  /**
   * The upper bound on the drift that Lemmas 5 and 6 give. It has the sign of y − χ(μ+y)/2, so for
   * χ below 1 it is positive from y = χμ/(2−χ) on.
   */
  public static double nearDrift(Cell cell, double y) {
    return lemma5Up(cell, y) - lemma6Down(cell, y);
  }

  /** Lemma 7's lower bound on p− for far parents and y ≥ μ/2: twice p+. */
  public static double lemma7Down(double up) {
    return 2 * up;
  }

  /** Lemma 8's p+, and lower bound on p−, for mutation alone: y (μ−y) (1−χ/n)^n / (μ (μ+1)). */
  public static double lemma8Step(Cell cell, double y) {
    double mu = cell.mu();
    double unchanged = StrictMath.exp(cell.n() * StrictMath.log1p(-cell.mutationRate()));
    return y * (mu - y) / (mu * (mu + 1)) * unchanged;
  }

  /** Lemma 9's order of the time until a species is at most μ/2: μn + μ² ln μ. */
  public static double lemma9Time(Cell cell) {
    double mu = cell.mu();
    return mu * cell.n() + mu * mu * StrictMath.log(mu);
  }

  /** Lemma 10's C/2, with C = (2λ−1) (1 + (1+λ) χ) p_c / (256 e); NaN but for Algorithm 1. */
  public static double lemma10Rate(Cell cell, double lambda) {
    double c = (2 * lambda - 1) * (1 + (1 + lambda) * cell.chi()) * cell.pC() / (256 * Math.E);
    return cell.isAlgorithm1() ? c / 2 : Double.NaN;
  }
}
