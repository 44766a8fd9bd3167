package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jumpsweep.kernel.RandomStream;

/** The member of W that was evaluated first leaves. */
final class Oldest extends TieBreaker {
  /** Enough bits for the number of any individual. */
  private static final int INDIVIDUAL_BITS = 20;

  /** By individual: a number that sorts by age, with the individual in its low bits. */
  private final long[] birth = new long[mu];

  /** Such numbers of W, in a ring from the oldest on. */
  private final long[] queue = new long[mu];

  private int oldest;

  /** Only offspring that are fitter than W count, and a run has at most μn of them. */
  private long births;

  Oldest(FitnessBuckets buckets, RandomStream random) {
    super(buckets, random);
    Arrays.setAll(birth, x -> x);
  }

  @Override
  void meetLeastFit() {
    for (int i = 0; i < buckets.ties(); i++) {
      queue[i] = birth[buckets.leastFit(i)];
    }
    Arrays.sort(queue, 0, buckets.ties());
    oldest = 0;
  }

  @Override
  int leaver(int parent, int mate) {
    return (int) queue[oldest] & ((1 << INDIVIDUAL_BITS) - 1);
  }

  @Override
  void entered(int individual) {
    if (offspringTies) {
      int end = oldest + buckets.ties();
      queue[end < mu ? end : end - mu] = individual;
    } else {
      birth[individual] = (++births << INDIVIDUAL_BITS) | individual;
    }
    oldest = oldest + 1 < mu ? oldest + 1 : 0;
  }
}
