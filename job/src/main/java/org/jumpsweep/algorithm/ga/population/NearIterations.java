package org.jumpsweep.algorithm.ga.population;

import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;

/**
 * Iterations under uniform ties of a population whose individuals are equally fit, have few zeros,
 * and differ within one word. Such a population may stay diverse for good, so there is no wait to
 * jump over, and an iteration is made cheap instead.
 *
 * <p>The zeros and the disputed positions are all among a fixed number of <em>near</em> positions,
 * and the others are ones in every individual. Mutation treats the two parts independently. The
 * wait for a near flip is geometric, and until then a mutation is just a number of new zeros.
 */
public final class NearIterations {
  /** In place of a number of zeros: no offspring is left to the caller. */
  public static final int NONE = -1;

  private final Cell cell;
  private final Landscape landscape;
  private final BitRows population;
  private final int near;
  private final Flips all;
  private final Flips far;
  private long untilNear;

  /** The zeros of the offspring at which {@link #play} stopped, or {@link #NONE}. */
  public int offspringZeros;

  /** The samplers are those of all n bits, and of those that are not near. */
  public NearIterations(Cell cell, BitRows population, Flips all, Flips far) {
    this.cell = cell;
    this.population = population;
    this.all = all;
    this.far = far;
    landscape = Landscape.of(cell);
    near = Long.SIZE + landscape.mostZeros(landscape.rank(cell.k()));
    untilNear = all.iterationsWithoutFlipIn(near, population.random);
  }

  /**
   * Plays up to this many iterations of a population with this rank, and returns how many. It stops
   * at an offspring that needs more than a word's arithmetic, which is then made but not counted.
   */
  public int play(int rank, int iterations) {
    RandomStream random = population.random;
    long[][] rows = population.rows;
    int mu = population.mu;
    long base = population.baseZeros[0];
    long free = population.free[0];
    offspringZeros = NONE;
    int played = 0;
    for (; played < iterations; played++) {
      long word = random.nextLong();
      long parent = rows[random.below(mu, (int) word)][0];
      long mate = rows[random.below(mu, (int) (word >>> 32))][0];
      long mask = cell.pC() == 1 || random.nextDouble() < cell.pC() ? random.nextLong() : 0;
      long child = parent ^ ((parent ^ mate) & mask);
      int gained = far.total(random);
      int childZeros = population.agreedZeros + Long.bitCount(child ^ base) + gained;
      int lead = landscape.rank(childZeros) - rank;
      // A sign bit stands for each decision, since a branch on chance is often mispredicted.
      int isWorse = lead >> 31;
      int newZeros = gained & ~isWorse;
      boolean hasNearFlip = --untilNear < 0;
      if (hasNearFlip || lead > 0 || newZeros > Math.min(2, Long.bitCount(free))) {
        population.takeForNewZeros(free);
        untilNear = hasNearFlip ? all.iterationsWithoutFlipIn(near, random) : untilNear;
        int nearFlips = hasNearFlip ? all.atLeastOneAmong(near, random) : 0;
        offspringZeros = childZeros + population.begin(child, cell.n() - near, gained, nearFlips);
        return played;
      }
      // Row μ takes an offspring that is worse or loses the tie.
      int removed = random.nextInt(mu + 1);
      removed += (mu - removed) & isWorse;
      newZeros &= (removed - mu) >> 31;
      long left = free & (free + (-newZeros >> 31));
      left &= left + ((1 - newZeros) >> 31);
      rows[removed][0] = child | (free ^ left);
      population.zeros[removed] = childZeros;
      free = left;
    }
    population.takeForNewZeros(free);
    return played;
  }
}
