package org.jumpsweep.algorithm.single;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.Geometric;
import org.jumpsweep.kernel.sampler.RoughLog;

/**
 * How a parent that keeps any offspring which is at least as fit comes to another number of zeros.
 * All iterations are alike until it does, so the wait is geometric. It draws from a {@link Sketch}
 * until that leaves a draw undecided. Its methods take any parent with the same zeros.
 */
public final class Move {
  /** For the sketch of a move that recurs, which repays more work than any other. */
  private static final int MOST_TERMS = 400;

  private final Mutation mutation;
  private final boolean keepsTies;
  private @Nullable Sketch sketch;
  private @Nullable OffspringLaw law;
  private int undecided;
  private double fitter;
  private double chance;
  private double logFailure;

  /** Of {@link #logFailure}, relative, as long as it comes from the sketch. */
  private double error;

  private Move(Mutation mutation, boolean keepsTies) {
    this.mutation = mutation;
    this.keepsTies = keepsTies;
  }

  public static Move of(Mutation mutation) {
    return new Move(mutation, true);
  }

  /** The move of a parent that keeps only a fitter offspring. */
  public static Move toFitter(Mutation mutation) {
    return new Move(mutation, false);
  }

  /** Per iteration. */
  public double chance(Parent parent) {
    law(parent);
    return chance;
  }

  /**
   * Spends the iterations up to the one that moves the parent, but at most so many, and returns how
   * many it has spent.
   */
  public long await(Parent parent, long most) {
    long failures = failures(parent);
    parent.worked(50);
    if (failures >= most) {
      parent.spend(most);
      return most;
    }
    parent.spend(failures + 1);
    make(parent);
    return failures + 1;
  }

  private long failures(Parent parent) {
    if (sketch == null && law == null) {
      estimate(parent);
    }
    if (law != null) {
      return Geometric.invert(logFailure, parent.random());
    }
    double draw = parent.random().nextDouble();
    long failures = Geometric.roughlyAt(draw, logFailure, error);
    if (failures >= 0) {
      return failures;
    }
    law(parent);
    return Geometric.at(draw, logFailure);
  }

  private int leastRank(Parent parent) {
    return parent.rank() + (keepsTies ? 0 : 1);
  }

  private void estimate(Parent parent) {
    sketch =
        new Sketch(
            parent,
            negligible -> OffspringLaw.of(parent, mutation, negligible),
            Sketch.LEAST_MARGIN,
            leastRank(parent),
            parent.zeros());
    chance = sketch.total();
    logFailure = RoughLog.of(1 - chance);
    // The logarithm is at least the chance in size, and has the slope 1 / (1 − chance).
    error = 2 * Sketch.LEAST_MARGIN / (chance * (1 - chance));
    if (!(error > 0 && error < 0.01)) {
      law(parent);
    }
  }

  private OffspringLaw law(Parent parent) {
    if (law == null) {
      law = OffspringLaw.of(parent, mutation);
      fitter = law.fitterThan(parent.zeros());
      chance = Math.min(1, fitter + (keepsTies ? law.tiedWith(parent.zeros()) : 0));
      logFailure = StrictMath.log1p(-chance);
      // Last, since the heartbeat may throw, and the move outlives the run.
      parent.worked(law.cost());
    }
    return law;
  }

  /** Moves the parent, given that the present iteration does so. */
  public void make(Parent parent) {
    double draw = parent.random().nextDouble();
    int zeros = sketch == null ? Sketch.UNDECIDED : sketch.atShare(chance * draw);
    if (zeros < 0) {
      OffspringLaw exact = law(parent);
      if (++undecided == 2 && chance > 0) {
        // The move recurs. Rounding errors are relative, so the law itself gives a finer sketch.
        sketch =
            new Sketch(
                parent,
                exact,
                Sketch.LEAST_MARGIN * chance,
                leastRank(parent),
                parent.zeros(),
                MOST_TERMS);
      }
      double share = chance * draw;
      boolean isTie = share >= fitter && chance > fitter;
      zeros = isTie ? exact.tieAt(parent.zeros(), share - fitter) : exact.atShare(share);
    }
    parent.offer(zeros);
  }
}
