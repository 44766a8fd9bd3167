package org.jumpsweep.algorithm.single;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Mutation;

/** The {@link Move}s of one mutation, kept by their numbers of zeros for all runs of a cell. */
public final class KeptMoves {
  /** The heap that the kept moves of a cell may fill. */
  private static final long KEPT_BYTES = 32 << 20;

  /** With more zeros, fetching a move from memory takes about as long as sketching it. */
  private static final int MOST_KEPT = 1 << 14;

  private final Mutation mutation;
  private final Function<Mutation, Move> maker;
  private final @Nullable Move[] moves;
  private final int[] parents;

  /** Every run passes the fewest zeros. The other slots serve a walk among equals beyond them. */
  private final int fewest;

  /** Within a share of the heap for moves. */
  public KeptMoves(Cell cell, Mutation mutation, Function<Mutation, Move> maker, double share) {
    this.mutation = mutation;
    this.maker = maker;
    parents = new int[slots(cell, mutation, share)];
    moves = new Move[parents.length];
    fewest = moves.length > cell.n() ? moves.length : moves.length * 7 / 8;
  }

  /** The heap that they take at most. */
  public static long memoryBytes(Cell cell, Mutation mutation, double share) {
    return (long) (slots(cell, mutation, share) * bytesPerMove(cell, mutation));
  }

  private static int slots(Cell cell, Mutation mutation, double share) {
    double room = share * KEPT_BYTES / bytesPerMove(cell, mutation);
    return 1 + (int) Math.min(room, Math.min(cell.n(), MOST_KEPT));
  }

  private static double bytesPerMove(Cell cell, Mutation mutation) {
    double range =
        mutation instanceof Mutation.Flipping exactly
            ? 2.0 * exactly.bits()
            : 20 + 37 * Math.sqrt(cell.n() * ((Mutation.Bitwise) mutation).rate());
    // Per number of zeros in a law: its doubles, a point of the sketch, and at worst a slope.
    return 600 + 76 * Math.min(cell.n(), range);
  }

  /** Goes on until the parent moves. */
  public void step(Parent parent) {
    of(parent).await(parent, Long.MAX_VALUE);
  }

  public Move of(Parent parent) {
    int zeros = parent.zeros();
    int slot = zeros < fewest ? zeros : fewest + zeros % (moves.length - fewest);
    Move move = moves[slot];
    if (move == null || parents[slot] != zeros) {
      move = maker.apply(mutation);
      moves[slot] = move;
      parents[slot] = zeros;
    }
    return move;
  }
}
