package org.jumpsweep.kernel;

import org.jumpsweep.kernel.sampler.Zipf;

/** How a {@link OneParentAlgorithm} makes a mutant. All positions are alike to it. */
public sealed interface Mutation {
  /** Flips exactly so many distinct bits, from 0 to n. */
  static Mutation flipping(int bits) {
    return new Flipping(bits);
  }

  /** Standard bit mutation: it flips each bit with this chance. */
  static Mutation bitwise(double rate) {
    return new Bitwise(rate);
  }

  /**
   * Heavy-tailed mutation. For each mutant it draws α from 1 to {@code most} ≤ n, with a chance in
   * proportion to α^−β, and flips each bit with the chance α/n.
   */
  static Mutation powerLaw(double beta, int most) {
    return new HeavyTailed(beta, most);
  }

  /** See {@link #flipping}. */
  record Flipping(int bits) implements Mutation {
    public Flipping {
      if (bits < 0) {
        throw new IllegalArgumentException(
            "flipping needs a number of bits from 0 to n, not " + bits);
      }
    }
  }

  /** See {@link #bitwise}. */
  record Bitwise(double rate) implements Mutation {
    public Bitwise {
      if (!(rate >= 0 && rate <= 1)) {
        throw new IllegalArgumentException("bitwise needs a rate from 0 to 1, not " + rate);
      }
    }
  }

  /** See {@link #powerLaw}. */
  record HeavyTailed(double beta, int most) implements Mutation {
    public HeavyTailed {
      if (!(beta >= 0 && beta <= Zipf.MAX_EXPONENT && most >= 1)) {
        throw new IllegalArgumentException(
            "powerLaw needs a beta from 0 to 10 and a limit from 1 to n, not %s and %s"
                .formatted(beta, most));
      }
    }
  }
}
