package org.jumpsweep.algorithm.ga;

import static org.jumpsweep.algorithm.ga.population.Population.NO_MATE;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Clock;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.probe.Recorder.SkippedParents;
import org.jumpsweep.algorithm.ga.ties.TieBreaker;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * The GA once the whole population is on a plateau from which only the optimum is as fit. An
 * offspring is only a number of zeros until its {@link EntryLaw} has let it enter, and is built
 * then.
 */
final class PlateauEngine extends Engine {
  /** Offspring between looks for one species; a late one is still exact. Decides trajectories. */
  private static final int BURST = 24;

  private final EntryLaws entries;
  private final PlateauPopulation population;

  /** Followed only under uniform ties, which pick whom to remove like a third parent. */
  private final @Nullable Minority minority;

  PlateauEngine(
      MutationLaws laws, Clock clock, PlateauPopulation population, @Nullable TieBreaker climb) {
    super(laws, population.random, clock);
    entries = laws.entries();
    this.population = population;
    tieBreaker = laws.ties.onPlateau(population, laws.plateauRank, climb);
    // Waiting for the minority pays if it stops at under an eighth as many iterations as
    // tryOffspring, since each stop costs about eight times as much. With m members it stops at a
    // share of about 3m/μ, as an iteration picks three individuals, plus the changes by mutation.
    // Decides trajectories.
    int limit = (int) (mu * (entries.ceiling / 8 - entries.change.chance) / Minority.PICKS);
    minority = limit > 0 && tieBreaker == null ? new Minority(population, limit) : null;
  }

  @Override
  Population population() {
    return population;
  }

  @Override
  Stop advance() {
    clock.worked((long) BURST * population.cost());
    if (minority != null && minority.isSmall()) {
      return awaitMinority(minority);
    }
    Stop stop = population.isOneSpecies() ? awaitChange() : Stop.PAUSE;
    for (int i = 0; i < BURST && stop == Stop.PAUSE; i++) {
      stop = tryOffspring();
    }
    return stop;
  }

  /** In one species all iterations are alike until one changes it, so the wait is geometric. */
  private Stop awaitChange() {
    if (!skip(entries.untilChange.next(random), SkippedParents.ANY)) {
      return Stop.BUDGET;
    }
    chose(0, mate(random.nextLong()));
    population.crossover(0, 0);
    return select(entries.change.flippedZeros(random.nextDouble() * entries.change.chance), 0, 0);
  }

  /**
   * An iteration can change the population only if it picks from the minority, or if mutation makes
   * a new plateau point or the optimum from the majority. The wait for that is geometric.
   */
  private Stop awaitMinority(Minority small) {
    double change = small.chanceOfNone() * entries.change.chance;
    double chance = 1 - small.chanceOfNone() + change;
    if (!skip(Geometric.invert(StrictMath.log1p(-chance), random), SkippedParents.MAJORITY)) {
      return Stop.BUDGET;
    }
    boolean changes = random.nextDouble() * chance < change;
    int first = changes ? Minority.PICKS : small.firstPicked();
    int parent = small.pick(0, first);
    int mate = mateIfCrossing(small.pick(1, first));
    int removed = small.pick(2, first);
    chose(parent, mate);
    int zeros = population.crossover(parent, mate == NO_MATE ? parent : mate);
    EntryLaw entry = changes ? entries.change : entries.of(zeros);
    double draw = random.nextDouble() * (changes ? entry.chance : 1);
    if (draw >= entry.chance) {
      evaluated();
      return Stop.PAUSE;
    }
    Stop stop = enter(entry.flippedZeros(draw), removed);
    small.replaced(removed);
    return stop;
  }

  /**
   * Think of a uniform number per iteration that decides on entry. Above the ceiling it dooms the
   * offspring of any parents, so those iterations are skipped before parents are drawn.
   */
  private Stop tryOffspring() {
    if (!skip(entries.untilBelowCeiling.next(random), SkippedParents.ANY)) {
      return Stop.BUDGET;
    }
    long word = random.nextLong();
    int parent = parent(word);
    int mate = mate(word);
    chose(parent, mate);
    EntryLaw entry = entries.of(population.crossover(parent, mate == NO_MATE ? parent : mate));
    double draw = random.nextDouble() * entries.ceiling;
    if (draw < entry.chance) {
      return select(entry.flippedZeros(draw), parent, mate);
    }
    evaluated();
    return Stop.PAUSE;
  }

  /** Under uniform ties the entry law has already granted that the offspring is not removed. */
  private Stop select(int flippedZeros, int parent, int mate) {
    if (tieBreaker == null) {
      return enter(flippedZeros, random.nextInt(mu));
    }
    return build(flippedZeros)
        ? breakTie(tieBreaker, laws.plateauRank, parent, mate)
        : Stop.OPTIMUM;
  }

  private Stop enter(int flippedZeros, int removed) {
    return build(flippedZeros) ? admit(removed) : Stop.OPTIMUM;
  }

  /** Counts and builds the offspring, unless it is the optimum. */
  private boolean build(int flippedZeros) {
    if (flippedZeros == EntryLaw.OPTIMUM) {
      return false;
    }
    evaluated();
    population.mutate(flippedZeros);
    return true;
  }
}
