package org.jumpsweep.algorithm.single;

import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * How a parent that keeps any offspring which is at least as fit comes to another number of zeros.
 * All iterations are alike until it does, so the wait is geometric.
 */
public final class Move {
  private final OffspringLaw offspring;
  private final int zeros;
  private final double fitter;
  private final double chance;
  private final double logFailure;

  /** From the law of one offspring of this parent. */
  public Move(Parent parent, OffspringLaw offspring) {
    this(parent, offspring, offspring.tiedWith(parent.zeros()));
  }

  private Move(Parent parent, OffspringLaw offspring, double tied) {
    this.offspring = offspring;
    zeros = parent.zeros();
    fitter = offspring.fitterThan(zeros);
    chance = Math.min(1, fitter + tied);
    logFailure = StrictMath.log1p(-chance);
  }

  /** The move of a parent that keeps only a fitter offspring. */
  public static Move toFitter(Parent parent, OffspringLaw offspring) {
    return new Move(parent, offspring, 0);
  }

  /** Draws the iterations before the one that makes it. */
  public long failuresBefore(RandomStream random) {
    return Geometric.invert(logFailure, random);
  }

  /** Per iteration. */
  public double chance() {
    return chance;
  }

  /** Spends the wait of a parent with the same zeros, and moves it. */
  public void await(Parent parent) {
    parent.spendUntilSuccessByLog(logFailure);
    make(parent);
  }

  /** Moves the parent, given that the present iteration does so. */
  public void make(Parent parent) {
    double share = chance * parent.random().nextDouble();
    boolean isTie = share >= fitter && chance > fitter;
    parent.offer(isTie ? offspring.tieAt(zeros, share - fitter) : offspring.atShare(share));
  }
}
