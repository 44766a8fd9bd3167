package org.jumpsweep.algorithm.ga;

import static org.jumpsweep.algorithm.ga.population.Population.NO_MATE;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Clock;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.probe.Recorder;
import org.jumpsweep.algorithm.ga.ties.FitnessBuckets;
import org.jumpsweep.algorithm.ga.ties.TieBreaker;
import org.jumpsweep.kernel.RandomStream;

/** Algorithm 1's loop on some representation of the population. */
abstract class Engine {
  final MutationLaws laws;
  final int mu;
  final RandomStream random;
  final Clock clock;
  @Nullable TieBreaker tieBreaker;
  @Nullable Recorder recorder;
  boolean stopsAtOneSpecies;
  private final double pC;

  Engine(MutationLaws laws, RandomStream random, Clock clock) {
    this.laws = laws;
    this.random = random;
    this.clock = clock;
    mu = laws.cell.mu();
    pC = laws.cell.pC();
  }

  /** Makes a few iterations, or jumps over many. How many must not depend on the budget. */
  abstract Stop advance();

  abstract Population population();

  final Stop run() {
    Stop stop;
    do {
      stop = advance();
    } while (stop == Stop.PAUSE);
    return stop;
  }

  /** The first parent, from the low half of a random word. */
  final int parent(long word) {
    return random.below(mu, (int) word);
  }

  /** The second parent, from the high half of a random word, or {@link Population#NO_MATE}. */
  final int mate(long word) {
    return mateIfCrossing(random.below(mu, (int) (word >>> 32)));
  }

  final int mateIfCrossing(int mate) {
    return (pC == 1 || random.nextDouble() < pC) ? mate : NO_MATE;
  }

  /** Counts iterations that changed nothing, and says whether the budget holds one more. */
  final boolean skip(long iterations, Recorder.SkippedParents parents) {
    long spent = Math.min(iterations, clock.left());
    clock.spend(spent);
    if (recorder != null) {
      recorder.skipped(spent, parents);
    }
    return clock.left() > 0;
  }

  /** Tells the probes the parents of the coming iteration. */
  final void chose(int parent, int mate) {
    if (recorder != null) {
      recorder.chose(parent, mate);
    }
  }

  /** Counts an offspring's evaluation. To be called before the offspring enters. */
  final void evaluated() {
    clock.spend(1);
    if (recorder != null) {
      recorder.evaluated();
    }
  }

  /** Lets the tie rule decide on the offspring, which is built and no worse than the least fit. */
  final Stop breakTie(TieBreaker rule, int rank, int parent, int mate) {
    clock.worked(rule.cost());
    int removed = rule.choose(rank, parent, mate);
    return removed == FitnessBuckets.OFFSPRING ? Stop.PAUSE : admit(removed);
  }

  /** Puts the offspring, which is built, in the place of this individual. */
  Stop admit(int individual) {
    if (recorder != null) {
      recorder.entering();
    }
    population().admit(individual);
    if (tieBreaker != null) {
      tieBreaker.replaced(individual);
    }
    if (recorder != null) {
      recorder.entered(individual);
    }
    return stopsAtOneSpecies && population().isOneSpecies() ? Stop.ONE_SPECIES : Stop.PAUSE;
  }

  /** Why a stretch of iterations ended. */
  enum Stop {
    /** For housekeeping only: the run goes on. */
    PAUSE,
    /** The whole population has just reached the plateau. */
    PLATEAU,
    /** The population on the plateau has just become one species, and the caller asked to know. */
    ONE_SPECIES,
    /** The next evaluation, which fits the budget and is not counted yet, is the optimum's. */
    OPTIMUM,
    /** The budget is spent. */
    BUDGET
  }
}
