package org.jumpsweep.algorithm.single;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.Geometric;
import org.jumpsweep.kernel.sampler.RoughLog;

/**
 * How a parent comes to another number of zeros. All iterations are alike until it does, so the
 * wait is geometric. It draws from a {@link Sketch} until that leaves a draw undecided. Its methods
 * take any parent that it {@link #serves}.
 */
public final class Move {
  /** For the sketch of a move that recurs, which repays more work than any other. */
  private static final int MOST_TERMS = 400;

  private final Mutation mutation;
  private final int zeros;

  /** The ranks by which an offspring must exceed the parent to replace it: 0 or 1. */
  private final int leastGain;

  /** By how many zeros a parent may differ. If by any, the move never has a law. */
  private int width;

  private @Nullable Sketch sketch;
  private @Nullable OffspringLaw law;
  private int undecided;
  private double fitter;
  private double chance;
  private double logFailure;

  /** Of {@link #logFailure}, relative, as long as it comes from the sketch. */
  private double error;

  /** Draws in this range give the least gain, which is the usual one, without the sketch. */
  private double usualFrom;

  private double usualTo;
  private int usual;

  public Move(Parent parent, Mutation mutation, int leastGain) {
    this.mutation = mutation;
    this.leastGain = leastGain;
    zeros = parent.zeros();
  }

  boolean serves(int parentZeros) {
    return Math.abs(parentZeros - zeros) <= width;
  }

  /**
   * Makes the sketch. On a slope it may serve the neighbours too, since one more zero moves a
   * mutant's chances by at most the rate at which that bit flips. The width balances new sketches
   * against undecided draws.
   *
   * @param rate that chance of a flip; infinite for a move that serves its own zeros alone
   */
  Move sketched(Parent parent, double rate) {
    OffspringLaw coarse = OffspringLaw.of(parent, mutation, Sketch.LEAST_MARGIN / 10);
    int leastRank = parent.rank() + leastGain;
    sketch = new Sketch(parent, coarse, Sketch.LEAST_MARGIN, leastRank, zeros, Sketch.MOST_TERMS);
    chance = sketch.total();
    int wanted = (int) (chance * Math.sqrt((1 - chance) / (8 * rate)));
    int fewest = Math.min(zeros, coarse.fewestZeros) - wanted;
    int most = Math.max(zeros, coarse.mostZeros) + wanted;
    if (wanted > 0
        && fewest >= 0
        && most <= parent.cell().n()
        && parent.landscape().slopeEnd(fewest, most) == most) {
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
      law(parent);
    }
    return this;
  }

  /** Per iteration. */
  public double chance(Parent parent) {
    law(parent);
    return chance;
  }

  /**
   * Spends the iterations up to the one that moves the parent, but at most so many. Says how many.
   */
  public long await(Parent parent, long most) {
    long failures =
        logFailure == 0 ? Long.MAX_VALUE : failuresAt(parent, parent.random().nextDouble());
    parent.worked(50);
    if (failures >= most) {
      parent.spend(most);
      return most;
    }
    parent.spend(failures + 1);
    make(parent);
    return failures + 1;
  }

  private long failuresAt(Parent parent, double draw) {
    // Among equals nearly every iteration moves.
    long failures =
        chance > 0.999 && draw < 0.99 ? 0 : Geometric.roughlyAt(draw, logFailure, error);
    return failures >= 0 ? failures : exactFailuresAt(parent, draw);
  }

  private long exactFailuresAt(Parent parent, double draw) {
    if (width > 0) {
      return own(parent).failuresAt(parent, draw);
    }
    law(parent);
    return Geometric.at(draw, logFailure);
  }

  private Move own(Parent parent) {
    return new Move(parent, mutation, leastGain).sketched(parent, Double.POSITIVE_INFINITY);
  }

  private OffspringLaw law(Parent parent) {
    if (law == null) {
      law = OffspringLaw.of(parent, mutation);
      fitter = law.fitterThan(zeros);
      chance = Math.min(1, fitter + (leastGain == 0 ? law.tiedWith(zeros) : 0));
      logFailure = StrictMath.log1p(-chance);
      error = 0;
      // Last, since the heartbeat may throw, and the move outlives the run.
      parent.worked(law.cost());
    }
    return law;
  }

  /** Moves the parent, given that the present iteration does so. */
  public void make(Parent parent) {
    parent.offer(zerosAt(parent, parent.random().nextDouble()));
  }

  private int zerosAt(Parent parent, double draw) {
    int drawn =
        draw > usualFrom && draw < usualTo
            ? usual
            : sketch == null ? Sketch.UNDECIDED : sketch.atShare(chance * draw);
    return drawn >= 0 ? drawn + parent.zeros() - zeros : exactZerosAt(parent, draw);
  }

  private int exactZerosAt(Parent parent, double draw) {
    if (width > 0) {
      return own(parent).zerosAt(parent, draw);
    }
    OffspringLaw exact = law(parent);
    if (++undecided == 2 && chance > 0) {
      // The move recurs. Rounding errors are relative, so the law itself gives a finer sketch.
      double margin = Sketch.LEAST_MARGIN * chance;
      sketch = new Sketch(parent, exact, margin, parent.rank() + leastGain, zeros, MOST_TERMS);
    }
    double share = chance * draw;
    boolean isTie = share >= fitter && chance > fitter;
    return isTie ? exact.tieAt(zeros, share - fitter) : exact.atShare(share);
  }
}
