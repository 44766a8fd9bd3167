package org.jumpsweep.algorithm.ea;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.Move;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;

/** The moves of the (1+1) EA with one mutation rate, kept for all runs of a cell. */
final class StandardMutation {
  /** The heap that the kept moves take at most. */
  static final long KEPT_BYTES = 32 << 20;

  /** Beyond this many zeros, the moves would not fit in any case. */
  private static final int MOST_KEPT = 1 << 14;

  private final double rate;
  private final @Nullable Move[] byZeros;
  private long bytes;

  StandardMutation(Cell cell) {
    rate = cell.mutationRate();
    byZeros = new Move[Math.min(cell.n(), MOST_KEPT) + 1];
  }

  void step(Parent parent) {
    int zeros = parent.zeros();
    Move move = zeros < byZeros.length ? byZeros[zeros] : null;
    if (move == null) {
      OffspringLaw mutants = OffspringLaw.flippingEach(parent, rate);
      move = new Move(parent, mutants);
      parent.worked(mutants.cost());
      if (zeros < byZeros.length && bytes < KEPT_BYTES) {
        // Per number of zeros: three of the laws' doubles, a sum, and at worst a slope.
        bytes += 400 + 100L * (mutants.mostZeros() - mutants.fewestZeros());
        mutants.keepSums();
        byZeros[zeros] = move;
      }
    }
    move.await(parent);
    parent.worked(100);
  }
}
