package org.jumpsweep.algorithm.stagnation;

import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Mutation;

/**
 * The iterations with one mutation, until one improves or too many have failed. A <em>round</em> is
 * the stages of one radius. The last round repeats for ever.
 */
public interface Stage {
  /** The definition's r. */
  int radius();

  /** The bits that flip, exactly or on average. It equals the radius where a round begins. */
  int strength();

  /** Whether just so many bits flip. If not, each flips with the chance strength/n. */
  boolean flipsExactly();

  /** The stage ends once its failures exceed this. */
  double threshold();

  /** The stage that follows if this one fails. */
  Stage next();

  /** Its evaluations if none improves. */
  default double length() {
    return Math.floor(threshold()) + 1;
  }

  default boolean beginsRound() {
    return strength() == radius();
  }

  default Mutation mutation(int n) {
    return flipsExactly()
        ? Mutation.flipping(strength())
        : Mutation.bitwise((double) strength() / n);
  }

  default OffspringLaw offspring(Parent parent) {
    return OffspringLaw.of(parent, mutation(parent.cell().n()));
  }
}
