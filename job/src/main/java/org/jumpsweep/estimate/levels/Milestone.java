package org.jumpsweep.estimate.levels;

import java.util.stream.IntStream;

/**
 * Where a trajectory is cut: on arriving at a level, and again whenever it has stayed there for a
 * fixed time. Most mutants die young, so the arrivals from below are cheap to follow in numbers,
 * while the slow loss of a level is watched on the few populations that have settled.
 */
enum Milestone {
  FROM_ABOVE,
  FROM_BELOW,
  SETTLED;

  private static final int PER_LEVEL = values().length;

  /** How many numbers the milestones of a cell take. A few of them can never be reached. */
  static int count(int k) {
    return PER_LEVEL * (k + 1);
  }

  /**
   * A milestone's share of the work. Most goes to the one through which the long-lived populations
   * pass, since a small sample of them biases the result. That is SETTLED at a large n. At a small
   * n they keep rising with a mutant that soon dies, and so pass through FROM_ABOVE instead.
   *
   * @param undisturbed roughly the chance that no shared zero flips during a whole excursion
   */
  static double effort(int number, double undisturbed) {
    return switch (values()[number % PER_LEVEL]) {
      case FROM_ABOVE -> 0.125 + 2.125 * (1 - undisturbed);
      case FROM_BELOW -> 1;
      case SETTLED -> 0.125 + 2.125 * undisturbed;
    };
  }

  static int level(int number) {
    return number / PER_LEVEL;
  }

  /** Up through the levels and down again, so that a pass follows the flow. */
  static int[] inOrderOfPass(int k) {
    IntStream.Builder order = IntStream.builder().add(0);
    for (int level = 1; level <= k; level++) {
      order.add(FROM_BELOW.at(level)).add(SETTLED.at(level));
    }
    for (int level = k - 1; level > 0; level--) {
      order.add(FROM_ABOVE.at(level));
    }
    return order.build().toArray();
  }

  /** The number of this milestone at a level. Number 0 is a single species, the start. */
  @SuppressWarnings("EnumOrdinal") // PinnedEstimatesTest holds the order.
  int at(int level) {
    return PER_LEVEL * level + ordinal();
  }
}
