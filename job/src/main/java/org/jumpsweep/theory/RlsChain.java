package org.jumpsweep.theory;

import java.util.Optional;
import org.jumpsweep.algorithm.rls.LocalOptima;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * Randomised local search as a birth-and-death chain on the number of zeros. Its states are
 * eliminated from 0 up, without a subtraction, as in {@link Absorption}.
 */
final class RlsChain {
  private static final int MOST_STATES = 1_000_000;

  private RlsChain() {}

  static Optional<ExactRuntime> runtime(Cell cell) {
    if (new LocalOptima(cell).mayHoldARun()) {
      return ExactRuntime.stuck(
          "no single flip leaves a local optimum", "Leave the cell out, or use sd_rls");
    }
    return lastState(cell) <= MOST_STATES
        ? ExactRuntime.solved(400.0 * lastState(cell), beat -> solve(cell))
        : Optional.empty();
  }

  private static int lastState(Cell cell) {
    Landscape landscape = Landscape.of(cell);
    return cell.start() == Start.UNIFORM
        ? cell.n()
        : Math.min(cell.n(), landscape.mostZeros(landscape.rank(cell.k())));
  }

  /** For a cell in which no run can be stuck. */
  private static Solution solve(Cell cell) {
    Landscape landscape = Landscape.of(cell);
    int n = cell.n();
    int last = lastState(cell);
    // From z zeros: the expected iterations until an optimum or z + 1, and the chance of each.
    WideRow iterations = new WideRow();
    WideRow rises = new WideRow();
    Wide ends = Wide.ONE;
    for (int zeros = 0; zeros <= last; zeros++) {
      int rank = landscape.rank(zeros);
      Wide down = chance(zeros > 0 && landscape.rank(zeros - 1) >= rank ? zeros : 0, n);
      Wide up = chance(zeros < last && landscape.rank(zeros + 1) >= rank ? n - zeros : 0, n);
      Wide leaves = up.plus(down.times(ends));
      // A state without a way out is one that no run reaches.
      if (landscape.isOptimum(zeros) || leaves.isZero()) {
        ends = Wide.ONE;
      } else {
        Wide below = zeros == 0 ? Wide.ZERO : down.times(iterations.get(zeros - 1));
        iterations.add(zeros, Wide.ONE.plus(below).over(leaves));
        rises.add(zeros, up.over(leaves));
        ends = down.times(ends).over(leaves);
      }
    }
    // From the top down, these become the iterations until an optimum.
    for (int zeros = last - 1; zeros >= 0; zeros--) {
      iterations.add(zeros, rises.get(zeros).times(iterations.get(zeros + 1)));
    }
    Wide mean =
        cell.start() == Start.UNIFORM
            ? new Binomials(n).meanOverPoints(iterations::get)
            : iterations.get(cell.k());
    return new Solution(mean.plus(Wide.ONE).log10(), last + 1, 2L * last);
  }

  private static Wide chance(int bits, int n) {
    return Wide.of((double) bits / n);
  }
}
