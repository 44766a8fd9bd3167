package org.jumpsweep.estimate;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.Lemmas;
import org.jumpsweep.theory.Log10;
import org.jumpsweep.theory.Rivals;
import org.jumpsweep.theory.SpeciesWalk;

/**
 * Rough guesses of what a cell costs, to choose a method and size its chunks. No result depends on
 * them in expectation.
 *
 * <p>They follow the {@link SpeciesWalk}. The factors are fitted to measurements.
 */
final class CostGuess {
  private CostGuess() {}

  /** log10 of a runtime that the true one is very unlikely to be below. */
  static double log10OptimisticRuntime(Cell cell) {
    double gain =
        Log10.of(2.0 * cell.mu()) + Log10.of(Math.E) * cell.mu() * SpeciesWalk.depth(cell);
    return log10Runtime(cell, gain);
  }

  /** Whether direct runs from the plateau are likely to take less time than splitting. */
  static boolean favoursSampling(Cell cell) {
    double rise = Math.max(0, SpeciesWalk.depth(cell) - SpeciesWalk.barrier(cell));
    double gain = Log10.of(Math.max(1, cell.pC() * cell.mu() / 4)) + 0.2 * cell.mu() * rise;
    // At 5 %: 500 runs against 32 chunks of 24 walkers, whose steps cost about three evaluations.
    return 500 * Log10.value(log10Runtime(cell, gain))
        < 3 * 32 * 24 * splittingStepsPerWalker(cell);
  }

  static double splittingStepsPerWalker(Cell cell) {
    double lasting = StrictMath.exp(0.8 * cell.mu() * SpeciesWalk.depth(cell));
    return cell.k() * cell.mu() * (80 + 8 * lasting);
  }

  /** Each of the k levels gains a factor over mutation alone, up to the best chance there is. */
  private static double log10Runtime(Cell cell, double log10Gain) {
    double withMutation = Rivals.log10MutationOnly(cell);
    if (cell.pC() == 0) {
      return withMutation;
    }
    int widest = Math.min(cell.k(), cell.n() - cell.k());
    double atBest = Math.min(withMutation, -Lemmas.log10SuccessChance(cell, widest));
    return Math.max(atBest, withMutation - widest * log10Gain);
  }
}
