package org.jumpsweep.algorithm.ga;

import static org.jumpsweep.algorithm.ga.population.Population.NO_MATE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Clock;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.NearIterations;
import org.jumpsweep.algorithm.ga.probe.Recorder.SkippedParents;
import org.jumpsweep.algorithm.ga.ties.FitnessBuckets;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.ProgressLog;

/**
 * The GA on {@link BitRows}: the climb, and all that follows where the plateau is not isolated, or
 * k is too large for lists to pay.
 */
final class RowEngine extends Engine {
  /** Iterations between two rounds of housekeeping. Decides trajectories. */
  private static final int BURST = 32;

  /** A wait costs several iterations, so it must be likely to skip more. Decides trajectories. */
  static final double WAIT_BELOW = 1.0 / 16;

  private final Landscape landscape;
  private final @Nullable Flips flips;
  private final boolean flipsAreDense;
  private final BitRows population;
  private final FitnessBuckets buckets;
  private final ProgressLog progress;
  private final @Nullable NearIterations near;

  /** Tidying reads every row, a small share of so many iterations. Decides trajectories. */
  private final long tidyPeriod = 4L * mu + 2 * BURST;

  boolean onPlateau;
  private long untilTidy = tidyPeriod;

  RowEngine(MutationLaws laws, Clock clock, BitRows population, ProgressLog progress) {
    super(laws, population.random, clock);
    this.population = population;
    this.progress = progress;
    landscape = laws.landscape;
    flips = laws.flips;
    flipsAreDense = BitRows.flipsDensely(laws.cell);
    int[] fitness = new int[mu];
    Arrays.setAll(fitness, x -> landscape.rank(population.zeros[x]));
    buckets = new FitnessBuckets(fitness);
    tieBreaker = laws.ties.on(population, buckets);
    onPlateau = buckets.lowest() >= laws.plateauRank;
    Flips far = laws.farFlips;
    near =
        flips == null || far == null ? null : new NearIterations(laws.cell, population, flips, far);
  }

  @Override
  BitRows population() {
    return population;
  }

  @Override
  Stop advance() {
    Stop stop = flips != null && isWorthWaiting(flips) ? awaitChange(flips) : Stop.PAUSE;
    boolean isAllNear = onPlateau && buckets.areAllEqual() && population.words == 1;
    if (stop == Stop.PAUSE && near != null && isAllNear) {
      return playNear(near);
    }
    population.chooseCrossover();
    // Long rows get short bursts, so that the heartbeat keeps its pace. Decides trajectories.
    int burst = population.cost() < 1 << 16 ? BURST : 1;
    for (int i = 0; i < burst && stop == Stop.PAUSE; i++) {
      stop = iterate();
    }
    clock.worked((long) burst * population.cost());
    untilTidy -= burst;
    if (untilTidy < 0 && stop == Stop.PAUSE && !flipsAreDense) {
      population.tidy();
      untilTidy = tidyPeriod;
    }
    return stop;
  }

  private Stop playNear(NearIterations iterations) {
    int played = iterations.play(buckets.lowest(), (int) Math.min(2 * BURST, clock.left()));
    clock.spend(played);
    clock.worked(10L * played);
    if (iterations.offspringZeros != NearIterations.NONE) {
      return select(iterations.offspringZeros, 0, NO_MATE);
    }
    return clock.left() == 0 ? Stop.BUDGET : Stop.PAUSE;
  }

  private Stop iterate() {
    if (clock.left() == 0) {
      return Stop.BUDGET;
    }
    long word = random.nextLong();
    int parent = parent(word);
    int mate = mate(word);
    chose(parent, mate);
    int zeros = mate == NO_MATE ? population.copy(parent) : population.crossover(parent, mate);
    if (flips == null) {
      zeros = mutateHeavily(zeros);
    } else {
      zeros += flipsAreDense ? population.flipDensely(flips) : population.flip(flips.total(random));
    }
    return select(zeros, parent, mate);
  }

  private Stop select(int zeros, int parent, int mate) {
    int rank = landscape.rank(zeros);
    if (rank == landscape.bestRank()) {
      return Stop.OPTIMUM;
    }
    evaluated();
    progress.offer(clock.evaluations(), rank);
    if (rank < buckets.lowest()) {
      return Stop.PAUSE;
    }
    // Only a tie rule needs the offspring built before it is known to enter.
    if (tieBreaker != null) {
      population.build(zeros);
      return breakTie(tieBreaker, rank, parent, mate);
    }
    int removed = buckets.admit(rank, random);
    if (removed == FitnessBuckets.OFFSPRING) {
      return Stop.PAUSE;
    }
    population.build(zeros);
    return admit(removed);
  }

  /**
   * Mutates an offspring with this many zeros, and returns how many it has then. ℓ flips leave at
   * least ℓ − zeros. If that is too many to survive, the flips are not made, and any number of
   * zeros that is too high will do.
   */
  private int mutateHeavily(int zeros) {
    int mostZeros = landscape.mostZeros(buckets.lowest());
    int count = laws.heavyFlips().total(zeros + mostZeros, random);
    return count > zeros + mostZeros ? mostZeros + 1 : zeros + population.flip(count);
  }

  private boolean isWorthWaiting(Flips flips) {
    int zeros = population.zeros[0];
    double rate = laws.cell.mutationRate();
    return buckets.areAllEqual()
        && zeros * rate < WAIT_BELOW
        && population.isOneSpecies()
        && (rate == 0 || !landscape.reaches(buckets.lowest(), zeros + 1, zeros + flips.most()));
  }

  /**
   * If more zeros are worse, an offspring of one species that keeps all its zeros is a copy or
   * worse, and changes nothing. So the wait for a flipped zero, which is geometric, is jumped over.
   */
  private Stop awaitChange(Flips flips) {
    int before = population.zeros[0];
    while (skip(flips.iterationsWithoutFlipIn(before, random), SkippedParents.ANY)) {
      chose(0, mate(random.nextLong()));
      int flippedZeros = flips.atLeastOneAmong(before, random);
      int flippedOnes = flips.among(laws.cell.n() - before, random);
      int zeros = before - flippedZeros + flippedOnes;
      int rank = landscape.rank(zeros);
      if (rank == landscape.bestRank()) {
        return Stop.OPTIMUM;
      }
      evaluated();
      progress.offer(clock.evaluations(), rank);
      int removed = tieBreaker == null ? buckets.admit(rank, random) : FitnessBuckets.OFFSPRING;
      if (tieBreaker == null ? removed != FitnessBuckets.OFFSPRING : rank >= buckets.lowest()) {
        population.mutateSpecies(flippedZeros, flippedOnes);
        population.build(zeros);
        return tieBreaker == null ? admit(removed) : breakTie(tieBreaker, rank, 0, 0);
      }
      clock.worked(200 + 4L * flippedOnes);
    }
    return Stop.BUDGET;
  }

  @Override
  Stop admit(int individual) {
    Stop stop = super.admit(individual);
    boolean arrives = !onPlateau && buckets.lowest() >= laws.plateauRank;
    onPlateau |= arrives;
    return arrives ? Stop.PLATEAU : stop;
  }
}
