package org.jumpsweep.theory;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/** The other runtime expressions that the paper names, with stand-ins for their conditions. */
public final class Rivals {
  private Rivals() {}

  /** log10 of Dang et al.'s n^k/μ + n^(k−1) ln n. */
  public static double log10Dang(Cell cell) {
    double n = cell.n();
    return Theorem4.log10Jump(cell) + Log10.of(n / cell.mu() + StrictMath.log(n));
  }

  /** Theorem 4's scope, and k ≥ 3. */
  public static boolean dangInScope(Cell cell) {
    return Theorem4.inScope(cell) && cell.k() >= 3;
  }

  /** log10 of Jansen and Wegener's μn²k³ + 4^k/p_c; +∞ for p_c = 0. */
  public static double log10JansenWegener(Cell cell) {
    return Log10.sum(
        Log10.of(cell.mu()) + 2 * Log10.of(cell.n()) + 3 * Log10.of(cell.k()),
        cell.k() * Log10.of(4) - Log10.of(cell.pC()));
  }

  /** Theorem 1's scope, and p_c ≤ 1/(kn) for their p_c = O(1/(kn)). */
  public static boolean jansenWegenerInScope(Cell cell) {
    // The slack admits a rule 1/(k*n) whose value was rounded up.
    return Theorem4.climbInScope(cell) && cell.pC() * cell.k() * cell.n() <= 1 + 1e-9;
  }

  /** log10 of 1/(p^k (1−p)^(n−k)) with p = χ/n: the (1+1) EA's time to jump; +∞ if it cannot. */
  public static double log10MutationOnly(Cell cell) {
    return -Lemmas.log10SuccessChance(cell, 0);
  }

  /** No crossover, and a mutation that can make the jump. */
  public static boolean mutationOnlyInScope(Cell cell) {
    return cell.pC() == 0 && Double.isFinite(log10MutationOnly(cell));
  }

  /** log10 of n ln n + 4^k, the runtime that the paper's Section 5 conjectures. */
  public static double log10Conjecture(Cell cell) {
    return Log10.sum(Log10.of(cell.n() * StrictMath.log(cell.n())), cell.k() * Log10.of(4));
  }
}
