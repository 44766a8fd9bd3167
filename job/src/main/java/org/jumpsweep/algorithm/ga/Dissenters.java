package org.jumpsweep.algorithm.ga;

import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.population.Population;

/**
 * The individuals outside a species that nearly all belong to, for as long as they are few. That is
 * the usual state for a small χ, and an iteration that picks none of them seldom changes anything.
 */
final class Dissenters {
  /** An iteration picks a parent, a mate and a victim. */
  static final int PICKS = 3;

  private final Population population;
  private final RandomStream random;
  private final int limit;
  private final int[] members;

  /** By individual: its index among the members plus 1, or 0 if it conforms. */
  private final int[] places;

  private int count;
  private boolean areFew;
  private int reference;
  private int untilLook;

  /** With more than {@code limit} of them, waiting for one costs more than it saves. */
  Dissenters(Population population, RandomStream random, int limit) {
    this.population = population;
    this.random = random;
    this.limit = limit;
    members = new int[limit + 1];
    places = new int[population.mu];
  }

  /**
   * Whether they are known to be few. If not, it looks now and then; looking late only costs time.
   */
  boolean areFew() {
    if (!areFew && --untilLook < 0) {
      untilLook = 4 * limit;
      look();
    }
    return areFew;
  }

  private void look() {
    while (count > 0) {
      places[members[--count]] = 0;
    }
    reference = (reference + 1) % places.length;
    areFew = true;
    for (int x = 0; x < places.length && areFew; x++) {
      enter(x, reference);
    }
  }

  /** The chance that none of an iteration's picks is a dissenter. */
  double chanceOfNone() {
    double conforming = 1 - (double) count / places.length;
    return conforming * conforming * conforming;
  }

  /** Which pick is the first dissenter, given that one is. */
  int firstPicked() {
    double conforming = 1 - (double) count / places.length;
    double draw = random.nextDouble() * (1 + conforming + conforming * conforming);
    return draw < 1 ? 0 : draw < 1 + conforming ? 1 : 2;
  }

  /** The individual of a pick, given which one is the first dissenter; {@link #PICKS} for none. */
  int pick(int pick, int first) {
    if (pick == first) {
      return members[random.nextInt(count)];
    }
    int x;
    do {
      x = random.nextInt(places.length);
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
    int conformist = 0;
    while (conformist == individual || places[conformist] != 0) {
      conformist++;
    }
    enter(individual, conformist);
  }

  private void enter(int x, int conformist) {
    if (population.hammingDistance(x, conformist) != 0) {
      members[count++] = x;
      places[x] = count;
      areFew = count <= limit;
    }
  }
}
