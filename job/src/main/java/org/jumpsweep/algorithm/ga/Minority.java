package org.jumpsweep.algorithm.ga;

import org.jumpsweep.algorithm.ga.population.Population;

/**
 * The few individuals outside the majority, a species to which nearly all belong. That is the usual
 * state for a small χ, and an iteration that picks only from the majority seldom changes anything.
 */
final class Minority {
  /** An iteration picks three individuals: two parents, then the one to remove. */
  static final int PICKS = 3;

  private final Population population;
  private final int limit;
  private final int[] members;

  /** By individual: its index among the members plus 1, or 0 if it is in the majority. */
  private final int[] places;

  private int count;
  private boolean isSmall;
  private int reference;
  private int untilRecount;

  /** The minority counts as small up to {@code limit} members. */
  Minority(Population population, int limit) {
    this.population = population;
    this.limit = limit;
    members = new int[limit + 1];
    places = new int[population.mu];
  }

  /**
   * Whether the minority is known to be small. If not, it is counted anew now and then. Noticing
   * late that it has become small is still exact.
   */
  boolean isSmall() {
    if (!isSmall && --untilRecount < 0) {
      untilRecount = 4 * limit; // Decides trajectories.
      recount();
    }
    return isSmall;
  }

  /** Each recount tries the species of another individual as the majority. */
  private void recount() {
    while (count > 0) {
      places[members[--count]] = 0;
    }
    reference = (reference + 1) % places.length;
    isSmall = true;
    for (int x = 0; x < places.length && isSmall; x++) {
      addIfDifferent(x, reference);
    }
  }

  /** The chance that none of an iteration's picks is in the minority. */
  double chanceOfNone() {
    double share = 1 - (double) count / places.length;
    return share * share * share;
  }

  /** Draws which of the picks is the first from the minority, given that there is such a pick. */
  int firstPicked() {
    double share = 1 - (double) count / places.length;
    double draw = population.random.nextDouble() * (1 + share + share * share);
    return draw < 1 ? 0 : draw < 1 + share ? 1 : 2;
  }

  /**
   * Draws the individual of one pick.
   *
   * @param first the first pick from the minority, or {@link #PICKS} if there is none
   */
  int pick(int pick, int first) {
    if (pick == first) {
      return members[population.random.nextInt(count)];
    }
    int x;
    do {
      x = population.random.nextInt(places.length);
    } while (pick < first && places[x] != 0);
    return x;
  }

  /** Takes note of the offspring that has replaced this individual. */
  void replaced(int individual) {
    int place = places[individual];
    if (place != 0) {
      int last = members[--count];
      members[place - 1] = last;
      places[last] = place;
      places[individual] = 0;
    }
    int inMajority = 0;
    while (inMajority == individual || places[inMajority] != 0) {
      inMajority++;
    }
    addIfDifferent(individual, inMajority);
  }

  private void addIfDifferent(int x, int inMajority) {
    if (population.hammingDistance(x, inMajority) != 0) {
      members[count++] = x;
      places[x] = count;
      isSmall = count <= limit;
    }
  }
}
