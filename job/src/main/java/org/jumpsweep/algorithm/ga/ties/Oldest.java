package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jumpsweep.kernel.RandomStream;

/** The member of W that was evaluated first leaves. W stands in a circle, in the order of age. */
final class Oldest extends TieBreaker {
  /** Enough bits for the number of any individual. */
  private static final int INDIVIDUAL_BITS = 20;

  /** By individual: a number that sorts by age, with the individual in its low bits. */
  private final long[] birth;

  private final long[] sorted;

  /** By member of W: the next younger one, and for the youngest the oldest. */
  private final int[] younger;

  private int youngest;

  /** Only offspring that are fitter than W count, and a run has at most μn of them. */
  private long births;

  Oldest(FitnessBuckets buckets, RandomStream random) {
    super(buckets, random);
    birth = new long[mu];
    sorted = new long[mu];
    younger = new int[mu];
    for (int x = 0; x < mu; x++) {
      register(x);
    }
  }

  private void register(int individual) {
    birth[individual] = (births++ << INDIVIDUAL_BITS) | individual;
  }

  @Override
  void meetLeastFit() {
    int size = buckets.ties();
    for (int i = 0; i < size; i++) {
      sorted[i] = birth[buckets.leastFit(i)];
    }
    Arrays.sort(sorted, 0, size);
    youngest = individualOf(sorted[size - 1]);
    for (int i = 0; i < size; i++) {
      younger[youngest] = individualOf(sorted[i]);
      youngest = younger[youngest];
    }
  }

  private static int individualOf(long birth) {
    return (int) birth & ((1 << INDIVIDUAL_BITS) - 1);
  }

  @Override
  int leaver(int parent, int mate) {
    return younger[youngest];
  }

  @Override
  void entered(int individual) {
    if (offspringTies) {
      youngest = individual;
    } else {
      younger[youngest] = younger[individual];
      register(individual);
    }
  }
}
