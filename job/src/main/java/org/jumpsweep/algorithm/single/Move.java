package org.jumpsweep.algorithm.single;

import org.jumpsweep.kernel.Mutation;

/**
 * How a parent comes to another number of zeros. All iterations are alike until it does, so the
 * wait is geometric.
 *
 * @param fitter the chance of a fitter offspring
 * @param chance that of a move, which may also be to an offspring that is as fit
 */
public record Move(OffspringLaw law, int zeros, double fitter, double chance) {
  /** For a parent that takes an offspring which is better by at least so many ranks: 0 or 1. */
  public static Move of(Parent parent, Mutation mutation, int leastGain) {
    OffspringLaw law = OffspringLaw.of(parent, mutation);
    parent.worked(law.cost());
    double fitter = law.fitterThan(parent.zeros());
    double tied = leastGain == 0 ? law.tiedWith(parent.zeros()) : 0;
    return new Move(law, parent.zeros(), fitter, Math.min(1, fitter + tied));
  }

  /** Where it leads at a uniform draw. */
  public int zerosAt(double draw) {
    double share = chance * draw;
    return share >= fitter && chance > fitter
        ? law.tieAt(zeros, share - fitter)
        : law.atShare(share);
  }
}
