package org.jumpsweep.algorithm.single;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;

/** The {@link Move}s of one mutation, kept by their numbers of zeros for all runs of a cell. */
public final class KeptMoves {
  /** The heap that the kept moves take at most. */
  public static final long KEPT_BYTES = 32 << 20;

  /** With more zeros, fetching a move from memory takes about as long as sketching it. */
  private static final int MOST_KEPT = 1 << 14;

  private final Supplier<Move> maker;
  private final @Nullable Move[] byZeros;
  private long room;

  /** For a mutation that flips so many bits on average, in a share of the heap for moves. */
  public KeptMoves(Cell cell, double flips, double share, Supplier<Move> maker) {
    this.maker = maker;
    // Per number of zeros in a law: its doubles, a sum, a point of the sketch, and at worst a slope.
    double range = Math.min(cell.n(), 60 + 40 * Math.sqrt(flips));
    room = (long) (share * KEPT_BYTES / (500 + 120 * range));
    byZeros = new Move[room == 0 ? 0 : Math.min(cell.n(), MOST_KEPT) + 1];
  }

  /** Goes on until the parent moves. */
  public void step(Parent parent) {
    of(parent).await(parent, Long.MAX_VALUE);
  }

  public Move of(Parent parent) {
    int zeros = parent.zeros();
    Move move = zeros < byZeros.length ? byZeros[zeros] : null;
    if (move == null) {
      move = maker.get();
      if (zeros < byZeros.length && room-- > 0) {
        byZeros[zeros] = move;
      }
    }
    return move;
  }
}
