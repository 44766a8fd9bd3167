package org.jumpsweep.kernel;

/**
 * The GA once the whole population is on the plateau. Counts come first: an offspring is built only
 * after its {@link Fate} has let it enter.
 */
final class PlateauEngine extends Engine {
  /** Offspring between two looks for a single species. Noticing it late costs time only. */
  private static final int BURST = 24;

  private final Fates fates;
  private final PlateauPopulation population;

  PlateauEngine(
      Cell cell, RandomStream random, Clock clock, Fates fates, PlateauPopulation population) {
    super(cell, random, clock);
    this.fates = fates;
    this.population = population;
  }

  @Override
  Population population() {
    return population;
  }

  @Override
  Stop advance() {
    clock.worked((long) BURST * population.cost());
    Stop stop = population.isOneSpecies() ? awaitChange() : Stop.PAUSE;
    for (int i = 0; i < BURST && stop == Stop.PAUSE; i++) {
      stop = tryOffspring();
    }
    return stop;
  }

  /** In one species all iterations are alike until one changes it, so the wait is geometric. */
  private Stop awaitChange() {
    if (!skip(fates.untilChange.next(random))) {
      return Stop.BUDGET;
    }
    chose(0, mate(random.nextLong()));
    population.crossover(0, 0);
    return enter(fates.change.flippedZeros(random.nextDouble() * fates.change.chance()));
  }

  /**
   * Think of a uniform number per iteration that decides the fate. Above the ceiling it dooms the
   * offspring of any parents, so those iterations are skipped before parents are drawn.
   */
  private Stop tryOffspring() {
    if (!skip(fates.idle.next(random))) {
      return Stop.BUDGET;
    }
    long word = random.nextLong();
    int parent = parent(word);
    int mate = mate(word);
    chose(parent, mate);
    Fate fate = fates.of(population.crossover(parent, mate == NO_MATE ? parent : mate));
    double draw = random.nextDouble() * fates.ceiling;
    if (draw < fate.chance()) {
      return enter(fate.flippedZeros(draw));
    }
    evaluated();
    return Stop.PAUSE;
  }

  private Stop enter(int flippedZeros) {
    if (flippedZeros == Fate.OPTIMUM) {
      return Stop.OPTIMUM;
    }
    evaluated();
    // The fate has already granted that the offspring is not the one removed.
    int removed = random.nextInt(mu);
    population.replace(removed, flippedZeros);
    replaced(removed);
    return Stop.PAUSE;
  }
}
