package org.jumpsweep.algorithm.single;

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
  private final int leastGain;
  private final double rate;
  private final @Nullable SketchedMove[] moves;

  /** Every run passes the fewest zeros. The other slots serve a walk among equals beyond them. */
  private final int fewest;

  /** The newest move. Beyond the fewest zeros, it may serve a stretch of a climb. */
  private @Nullable SketchedMove last;

  /** Within a share of the heap for moves. */
  public KeptMoves(Cell cell, Mutation mutation, int leastGain, double share) {
    this.mutation = mutation;
    this.leastGain = leastGain;
    rate = meanFlips(cell, mutation) / cell.n();
    moves = new SketchedMove[slots(cell, mutation, share)];
    int others = moves.length > cell.n() ? 0 : Integer.highestOneBit(1 + moves.length / 8);
    fewest = moves.length - others;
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
    double flips = meanFlips(cell, mutation);
    double range = mutation instanceof Mutation.Flipping ? 2 * flips : 20 + 37 * Math.sqrt(flips);
    // Per number of zeros in a law: its doubles, a point of the sketch, and at worst a slope.
    return 600 + 76 * Math.min(cell.n(), range);
  }

  private static double meanFlips(Cell cell, Mutation mutation) {
    return mutation instanceof Mutation.Flipping exactly
        ? exactly.bits()
        : cell.n() * ((Mutation.Bitwise) mutation).rate();
  }

  /** Goes on until the parent is fitter, but for at most so many iterations. Says whether it is. */
  public boolean improve(Parent parent, long most) {
    int rank = parent.rank();
    while (most > 0 && parent.isSearching() && parent.rank() == rank) {
      SketchedMove move = of(parent);
      long failures = move.failures(parent);
      parent.worked(50);
      if (failures >= most) {
        parent.spend(most);
        return false;
      }
      most -= failures + 1;
      parent.spend(failures + 1);
      parent.offer(move.zerosAt(parent, parent.random().nextDouble()));
    }
    return parent.rank() > rank;
  }

  private SketchedMove of(Parent parent) {
    int zeros = parent.zeros();
    int slot = zeros < fewest ? zeros : fewest + (zeros & (moves.length - fewest - 1));
    SketchedMove move = moves[slot];
    if (move != null && move.serves(zeros)) {
      return move;
    } else if (last == null || !last.serves(zeros)) {
      double drift = zeros < fewest ? Double.POSITIVE_INFINITY : rate;
      last = new SketchedMove(parent, mutation, leastGain, drift);
      moves[slot] = last;
    }
    return last;
  }
}
