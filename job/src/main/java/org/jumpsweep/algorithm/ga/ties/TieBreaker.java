package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.kernel.RandomStream;

/**
 * One of the {@link Ties} at work in a run. W is the set of the least fit among the μ individuals
 * and the offspring. The lowest fitness never falls, so an individual stays in W until it leaves,
 * and a rule needs to follow only the members of W.
 */
public abstract class TieBreaker {
  static final int OFFSPRING = FitnessBuckets.OFFSPRING;

  final int mu;
  final FitnessBuckets buckets;
  final RandomStream random;

  /** Whether the present offspring is in W, and not fitter. */
  boolean offspringTies;

  private int fitness;
  private int lowest = -1;

  TieBreaker(FitnessBuckets buckets, RandomStream random) {
    this.buckets = buckets;
    this.random = random;
    mu = buckets.mu();
  }

  /**
   * The individual that leaves, or {@link FitnessBuckets#OFFSPRING}. The offspring has been built
   * as individual μ, and is no less fit than the least fit.
   */
  public final int choose(int offspringFitness, int parent, int mate) {
    if (lowest != buckets.lowest()) {
      lowest = buckets.lowest();
      meetLeastFit();
    }
    fitness = offspringFitness;
    offspringTies = fitness == lowest;
    return leaver(parent, mate);
  }

  /** To be called once the offspring has taken the place of the individual that was chosen. */
  public final void replaced(int individual) {
    entered(individual);
    if (!offspringTies) {
      buckets.promote(individual, fitness);
    }
  }

  /** A rough cost of one choice in nanoseconds. */
  public long cost() {
    return 20;
  }

  /** Called at the start, and whenever all of W has left and the next fitter ones make up W. */
  void meetLeastFit() {}

  abstract int leaver(int parent, int mate);

  /** The offspring has become this individual. */
  void entered(int individual) {}

  /** The size of W. */
  final int candidates() {
    return buckets.ties() + (offspringTies ? 1 : 0);
  }

  /** A member of W by its index. The offspring comes last. */
  final int candidate(int index) {
    return index == buckets.ties() ? OFFSPRING : buckets.leastFit(index);
  }
}
