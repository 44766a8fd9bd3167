package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.algorithm.ga.population.HashIndex;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;

/**
 * The convex hull and Hamming rules on the plateau. There both remove an individual with the least
 * score: the sum, over its k zeros, of a {@link #weight} that depends only on how many of the μ + 1
 * have that zero.
 *
 * <p>The scores are kept for μ + 1 seats. The seat of whoever left last goes to the next offspring,
 * so only the zeros in which those two differ change any score.
 */
final class SharedZeros extends TieBreaker {
  private final Ties rule;
  private final PlateauPopulation population;
  private final int k;
  private final Scores scores = new Scores(mu + 1);

  /** The k zeros of each seat in turn, by their labels. */
  private final HashIndex zeros;

  private final int[] seatOfZero;
  private final int[] individualOfSeat = new int[mu + 1];
  private int offspringSeat = mu;

  // Room for an individual's labels, and for the seats that have one label.
  private final int[] labels;
  private final int[] sharers = new int[mu + 2];

  SharedZeros(Ties rule, PlateauPopulation population, FitnessBuckets buckets) {
    super(buckets, population.random);
    this.rule = rule;
    this.population = population;
    k = population.k;
    zeros = new HashIndex((mu + 1) * k);
    seatOfZero = new int[(mu + 1) * k];
    labels = new int[k];
    for (int seat = 0; seat <= mu; seat++) {
      individualOfSeat[seat] = seat;
      // Until there is an offspring, a copy of individual 0 fills its seat.
      population.listZeros(seat % mu, labels);
      for (int i = 0; i < k; i++) {
        zeros.add(seat * k + i, labels[i]);
        seatOfZero[seat * k + i] = seat;
      }
    }
    for (int zero = 0; zero < seatOfZero.length; zero++) {
      if (zeros.first(zeros.key(zero)) == zero) {
        int count = findSharers(zeros.key(zero));
        addToSharers(count, weight(count));
      }
    }
  }

  /**
   * Under the Hamming rule, a zero that two individuals share shortens their distance by 2. Under
   * the convex hull rule, a position is lost with the only individual that has a zero there, and
   * with the only one that has none.
   */
  private int weight(int sharing) {
    if (rule == Ties.HAMMING) {
      return -sharing;
    }
    return (sharing == 1 ? 1 : 0) - (sharing == mu ? 1 : 0);
  }

  @Override
  int leaver(int parent, int mate) {
    population.listZeros(mu, labels);
    for (int i = 0; i < k; i++) {
      int zero = offspringSeat * k + i;
      if (zeros.key(zero) != labels[i]) {
        zeros.remove(zero);
        rescore(zeros.key(zero), -1);
        rescore(labels[i], 1);
        zeros.add(zero, labels[i]);
      }
    }
    int seat = scores.anyLeast(mu + 1, random);
    if (seat == offspringSeat) {
      return OFFSPRING;
    }
    individualOfSeat[offspringSeat] = individualOfSeat[seat];
    offspringSeat = seat;
    return individualOfSeat[seat];
  }

  /** The offspring's seat gains (+1) or loses (−1) a zero, which is not in the index meanwhile. */
  private void rescore(int label, int sign) {
    int others = findSharers(label);
    scores.values[offspringSeat] += (long) sign * weight(others + 1);
    addToSharers(others, sign * (weight(others + 1) - weight(others)));
  }

  private int findSharers(int label) {
    int count = 0;
    for (int zero = zeros.first(label); zero != HashIndex.NONE; zero = zeros.next(zero)) {
      sharers[count++] = seatOfZero[zero];
    }
    return count;
  }

  private void addToSharers(int count, int change) {
    for (int i = 0; change != 0 && i < count; i++) {
      scores.values[sharers[i]] += change;
    }
  }

  @Override
  public long cost() {
    return (mu + 10L) * (k + 1);
  }
}
