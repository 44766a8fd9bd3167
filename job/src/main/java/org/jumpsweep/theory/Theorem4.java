package org.jumpsweep.theory;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/**
 * The paper's runtime bound: the sum of a climbing, a diversity and a jumping term. They speak of
 * Algorithm 1 alone, and are NaN in any other cell.
 */
public final class Theorem4 {
  private Theorem4() {}

  /** The proven rate of decay in μ: C/2, with C = (1 + 7χ/4) p_c / (512 e). */
  public static double rate(Cell cell) {
    return Lemmas.lemma10Rate(cell, 0.75);
  }

  /** log10 of n √k (μ ln μ + ln n), Theorem 1's time to the plateau or the optimum. */
  public static double log10Climb(Cell cell) {
    double takeover = cell.mu() * StrictMath.log(cell.mu()) + StrictMath.log(cell.n());
    return cell.isAlgorithm1()
        ? Log10.of(cell.n() * StrictMath.sqrt(cell.k()) * takeover)
        : Double.NaN;
  }

  /** log10 of (μn + μ² ln μ) n^(k−1) / min(exp(Cμ/2), n^(k−1)). */
  public static double log10Diversity(Cell cell) {
    double lasting = rate(cell) * cell.mu() / Log10.LN_10;
    return Log10.of(Lemmas.lemma9Time(cell)) + Math.max(0, log10Jump(cell) - lasting);
  }

  /** log10 of n^(k−1). */
  public static double log10Jump(Cell cell) {
    return cell.isAlgorithm1() ? (cell.k() - 1) * Log10.of(cell.n()) : Double.NaN;
  }

  /** log10 of the sum of the three terms. */
  public static double log10Bound(Cell cell) {
    return Log10.sum(log10Climb(cell), log10Diversity(cell), log10Jump(cell));
  }

  /** A finite stand-in for Theorem 1's p_c = Ω(1), χ = Θ(1) and k = o(n). */
  public static boolean climbInScope(Cell cell) {
    return cell.pC() > 0 && cell.chi() > 0 && 2 * cell.k() <= cell.n();
  }

  /** The same for Theorem 4, which also needs μ ≤ n. */
  public static boolean inScope(Cell cell) {
    return climbInScope(cell) && cell.mu() <= cell.n();
  }
}
