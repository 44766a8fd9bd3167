package org.jumpsweep.algorithm.stagnation;

import java.util.function.Supplier;
import org.jumpsweep.kernel.Mutation;

/**
 * The iterations with one mutation, until one improves or too many have failed. A <em>round</em> is
 * the stages of one radius. The last round repeats for ever.
 *
 * @param radius the definition's r
 * @param strength the bits that flip, exactly or on average
 * @param flipsExactly whether just so many bits flip. If not, each does with the chance strength/n.
 * @param length its evaluations if none improves: the first whole number above its threshold
 */
public record Stage(
    int radius, int strength, boolean flipsExactly, double length, Supplier<Stage> following) {
  /** The stage that follows if this one fails. */
  public Stage next() {
    return following.get();
  }

  public boolean beginsRound() {
    return strength == radius;
  }

  Mutation mutation(int n) {
    return flipsExactly ? Mutation.flipping(strength) : Mutation.bitwise((double) strength / n);
  }
}
