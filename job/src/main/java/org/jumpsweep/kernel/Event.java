package org.jumpsweep.kernel;

import java.util.Locale;

/** How an offspring was made: the case distinction of Lemmas 5 to 8. */
public enum Event {
  /** Crossover of parents at Hamming distance at most 2. */
  NEAR,
  /** Crossover of parents at a greater distance. */
  FAR,
  /** Mutation alone. */
  MUTATION;

  /** The name in the transitions table. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
