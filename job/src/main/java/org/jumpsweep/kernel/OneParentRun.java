package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.cache.LastUsed;
import org.jumpsweep.kernel.sampler.Binomial;

/**
 * A run of a {@link OneParentAlgorithm}, which follows only its parent's number of zeros.
 * Iterations are alike until an event of the {@link IterationLaw}, so it draws the geometric wait
 * and then the event. No draw depends on the budget, on a probe, or on which laws are kept.
 */
final class OneParentRun {
  /** In nanoseconds: a law that is this cheap is always used. Decides trajectories. */
  private static final double CHEAP = 20_000;

  /** In nanoseconds: a mutant that is drawn by itself. Decides trajectories. */
  private static final double PER_MUTANT = 200;

  private static final long KEPT_BYTES = 32 << 20;
  private static final long WORK_PER_BEAT = 1 << 23;

  /** Every run passes the fewest zeros. Of more, the laws around the parent are kept. */
  private static final int FEWEST = 1 << 14;

  private static final int AROUND = 1 << 10;
  private static final LastUsed<Algorithms.Use, KeptLaws> LAWS = new LastUsed<>(KeptLaws::new);

  /** The laws that a thread has worked out for the runs of one cell. */
  private static final class KeptLaws {
    final OneParentRule rule;
    final @Nullable IterationLaw[] laws;
    long bytes;

    KeptLaws(Algorithms.Use use) {
      rule = new OneParentRule((OneParentAlgorithm) use.algorithm(), use.cell());
      laws = new IterationLaw[Math.min(use.cell().n() + 1, FEWEST + AROUND)];
    }
  }

  private final KeptLaws kept;
  private final OneParentRule rule;
  private final Landscape landscape;
  private final Mutants mutants;
  private final RandomStream random;
  private final long budget;
  private final ProgressLog progress;
  private final Heartbeat heartbeat;
  private final int plateauRank;

  private int zeros;
  private int best = -1;
  private long evaluations;
  private boolean isOverBudget;
  private OptionalLong plateauEvaluations = OptionalLong.empty();
  private long work;

  OneParentRun(Algorithms.Use use, long seed, long budget, Probes probes, Heartbeat heartbeat) {
    Cell cell = use.cell();
    kept = LAWS.of(use);
    this.budget = budget;
    this.heartbeat = heartbeat;
    rule = kept.rule;
    landscape = rule.landscape;
    mutants = new Mutants(cell.n(), rule.mutation());
    random = new RandomStream(cell, seed);
    progress = new ProgressLog(cell, probes);
    plateauRank = landscape.rank(cell.k());
    zeros = cell.start() == Start.PLATEAU ? cell.k() : (int) Binomial.draw(cell.n(), 0.5, random);
  }

  /** The kept laws, and the widest one while it is made. */
  static long memoryBytes(Cell cell) {
    return KEPT_BYTES + 100L * Math.min(cell.n(), 2 * Mutants.MOST_SUMMED);
  }

  Run run() {
    spend(1);
    evaluated(landscape.rank(zeros));
    boolean isAlwaysCheap = mutants.cost(mutants.n() / 2) <= CHEAP;
    while (isSearching()) {
      if (isAlwaysCheap || !movesSoon()) {
        skip(law());
      }
    }
    return progress.finish(
        new Outcome(best == landscape.bestRank(), evaluations, plateauEvaluations));
  }

  private boolean isSearching() {
    return best < landscape.bestRank() && !isOverBudget;
  }

  /**
   * Plays iterations for about as long as their law would take, and tells whether that was enough.
   * They have no memory, so the distribution stays.
   */
  private boolean movesSoon() {
    int from = zeros;
    double patience = (mutants.cost(zeros) - CHEAP) / PER_MUTANT;
    for (double played = rule.offspring();
        played <= patience && isSearching() && zeros == from;
        played += rule.offspring()) {
      play();
    }
    return zeros != from || !isSearching();
  }

  private void play() {
    int child = zeros;
    int fittest = -1;
    for (int i = 0; i < rule.offspring() && isSearching(); i++) {
      int mutant = mutants.draw(zeros, random);
      int rank = landscape.rank(mutant);
      spend(1);
      evaluated(rank);
      worked(2000);
      // The mutants are alike, so the first of the fittest stands for a uniform one.
      child = rank > fittest ? mutant : child;
      fittest = Math.max(fittest, rank);
    }
    if (child != zeros && random.nextDouble() < rule.acceptanceInRun(zeros, child)) {
      zeros = child;
    }
  }

  private IterationLaw law() {
    int slot = zeros < FEWEST ? zeros : FEWEST + zeros % AROUND;
    IterationLaw old = kept.laws[slot];
    if (old != null && old.parent == zeros) {
      return old;
    }
    IterationLaw law = new IterationLaw(rule, zeros, mutants.law(zeros, this::worked));
    worked(law.bytes());
    kept.bytes += law.bytes() - (old == null ? 0 : old.bytes());
    if (kept.bytes > KEPT_BYTES) {
      Arrays.fill(kept.laws, null);
      kept.bytes = law.bytes();
    }
    kept.laws[slot] = law;
    return law;
  }

  private void skip(IterationLaw law) {
    int offspring = rule.offspring();
    int events = law.events(best);
    long failures = law.failures(events, random);
    spend(Math.multiplyHigh(failures, 2L * offspring) > 0 ? Long.MAX_VALUE : failures * offspring);
    worked(50);
    if (isSearching()) {
      int event = law.event(events, random);
      int child = law.mutants[event];
      int spent = spendUpToNewBest(law, child, offspring);
      spend(best == landscape.bestRank() ? 0 : offspring - spent);
      zeros = event < law.accepted ? law.zeros[child] : zeros;
    }
  }

  /**
   * Of so many mutants whose fittest is given, spends those up to the last new best, and returns
   * how many. Those before the first of the fittest are independent, given that they are less fit.
   */
  private int spendUpToNewBest(IterationLaw law, int fittest, int count) {
    if (law.rank(fittest) <= best) {
      return 0;
    }
    int before = law.before(fittest, count, random);
    int spent =
        before == 0 ? 0 : spendUpToNewBest(law, law.fittestBelow(fittest, before, random), before);
    spend(before + 1 - spent);
    evaluated(law.rank(fittest));
    return before + 1;
  }

  private void spend(long more) {
    isOverBudget |= more > budget - evaluations;
    evaluations += Math.min(more, budget - evaluations);
  }

  private void evaluated(int rank) {
    if (rank > best && !isOverBudget) {
      if (best < plateauRank && rank >= plateauRank) {
        plateauEvaluations = OptionalLong.of(evaluations);
      }
      best = rank;
      progress.offer(evaluations, rank);
    }
  }

  /** Notes the rough nanoseconds of some work, for the heartbeat. */
  private void worked(long nanos) {
    work += nanos;
    if (work >= WORK_PER_BEAT) {
      work = 0;
      heartbeat.beat(evaluations);
    }
  }
}
