package org.jumpsweep.algorithm.single;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.Geometric;
import org.jumpsweep.kernel.sampler.RoughLog;

/**
 * A {@link Move} that is drawn from a {@link Sketch}, and worked out only once that leaves a draw
 * undecided. Its methods take any parent that it {@link #serves}.
 */
final class SketchedMove {
  /** For the sketch of a move that recurs, which repays more work than any other. */
  private static final int MOST_TERMS = 400;

  private final Mutation mutation;
  private final int leastGain;
  private final int zeros;

  /** By how many zeros a parent may differ. If by any, it never becomes exact. */
  private int width;

  private Sketch sketch;
  private @Nullable Move exact;
  private int undecided;
  private double chance;
  private double logFailure;

  /** Of {@link #logFailure}, relative. */
  private double error;

  /** Draws in this range lead to the usual zeros, those of the least gain, without the sketch. */
  private double usualFrom;

  private double usualTo;
  private int usual;

  /**
   * On a slope it serves the neighbours too, since one more zero moves a mutant's chances by at
   * most the rate at which that bit flips. The width balances new sketches against undecided draws.
   *
   * @param rate that chance of a flip; infinite for a move that serves its own zeros alone
   */
  SketchedMove(Parent parent, Mutation mutation, int leastGain, double rate) {
    this.mutation = mutation;
    this.leastGain = leastGain;
    zeros = parent.zeros();
    OffspringLaw coarse = OffspringLaw.of(parent, mutation, Sketch.LEAST_MARGIN / 10);
    int leastRank = parent.rank() + leastGain;
    sketch = new Sketch(parent, coarse, Sketch.LEAST_MARGIN, leastRank, zeros, Sketch.MOST_TERMS);
    chance = sketch.total();
    int wanted = (int) (chance * Math.sqrt((1 - chance) / (8 * rate)));
    int fewest = Math.min(zeros, coarse.fewestZeros) - wanted;
    int most = Math.max(zeros, coarse.mostZeros) + wanted;
    int n = parent.cell().n();
    if (wanted > 0 && fewest >= 0 && parent.landscape().slopeEnd(fewest, n) >= most) {
      width = wanted;
      sketch.margin += 2 * width * rate;
    }
    logFailure = RoughLog.of(1 - chance);
    // The logarithm is at least the chance in size, and has the slope 1 / (1 − chance).
    error = 2 * sketch.margin / (chance * (1 - chance));
    if (error > 0 && error < 0.1) {
      usualTo = 1 - 2 * sketch.margin / chance;
      usual = sketch.atShare(chance * usualTo);
      usualFrom = usual < 0 ? 1 : (sketch.beforeLast() + 2 * sketch.margin) / chance;
    } else {
      width = 0;
      exact(parent);
    }
  }

  boolean serves(int parentZeros) {
    return Math.abs(parentZeros - zeros) <= width;
  }

  /** Draws the iterations before the one that moves the parent. */
  long failures(Parent parent) {
    return logFailure == 0 ? Long.MAX_VALUE : failuresAt(parent, parent.random().nextDouble());
  }

  private long failuresAt(Parent parent, double draw) {
    // Among equals nearly every iteration moves.
    long rough = chance > 0.999 && draw < 0.99 ? 0 : Geometric.roughlyAt(draw, logFailure, error);
    return rough >= 0 ? rough : exactFailuresAt(parent, draw);
  }

  private long exactFailuresAt(Parent parent, double draw) {
    if (width > 0) {
      return own(parent).failuresAt(parent, draw);
    }
    exact(parent);
    return Geometric.at(draw, logFailure);
  }

  int zerosAt(Parent parent, double draw) {
    int rough = draw > usualFrom && draw < usualTo ? usual : sketch.atShare(chance * draw);
    return rough >= 0 ? rough + parent.zeros() - zeros : exactZerosAt(parent, draw);
  }

  private int exactZerosAt(Parent parent, double draw) {
    if (width > 0) {
      return own(parent).zerosAt(parent, draw);
    }
    Move move = exact(parent);
    if (++undecided == 2 && chance > 0) {
      // The move recurs. Rounding errors are relative, so the law itself gives a finer sketch.
      double margin = Sketch.LEAST_MARGIN * chance;
      sketch = new Sketch(parent, move.law(), margin, parent.rank() + leastGain, zeros, MOST_TERMS);
    }
    return move.zerosAt(draw);
  }

  private SketchedMove own(Parent parent) {
    return new SketchedMove(parent, mutation, leastGain, Double.POSITIVE_INFINITY);
  }

  /** It outlives the run, so it changes only after the heartbeat has had its chance to throw. */
  private Move exact(Parent parent) {
    if (exact == null) {
      exact = Move.of(parent, mutation, leastGain);
      chance = exact.chance();
      logFailure = StrictMath.log1p(-chance);
      error = 0;
    }
    return exact;
  }
}
