package org.jumpsweep.kernel;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Counts the evaluations of one call of {@link PlainAlgorithm#optimize}, and ends it. The outcome
 * is what it has seen, whatever the algorithm does afterwards.
 */
final class Tally {
  private static final int BITS_PER_BEAT = 1 << 18;
  private static final int BITS_PER_EVALUATION = 256;

  private final Cell cell;
  private final long maxEvaluations;
  private final Heartbeat heartbeat;
  private final ProgressLog progress;
  private final int plateauRank;
  private final Thread owner = Thread.currentThread();
  private final EndOfRun end = new EndOfRun();

  /** The rank that ends the run. */
  int goal;

  /** All evaluations, and those of them that showed a {@link Lure} and so do not count. */
  long evaluations;

  long lured;
  private long plateauPoints;
  private OptionalLong plateauEvaluations = OptionalLong.empty();
  private long bitsSinceBeat;

  /** An evaluation below this count and this rank changes nothing but the count. */
  private long watchedCount;

  private int watchedRank;

  /** The owner, until the run is over. */
  private @Nullable Thread caller = owner;

  private @Nullable Outcome outcome;

  /** What ended the run without an outcome: a misuse, or the heartbeat. */
  private volatile @Nullable RuntimeException failure;

  /** Unwinds the algorithm. As an error it passes a {@code catch (Exception e)}. */
  private static final class EndOfRun extends Error {
    private static final long serialVersionUID = 1;

    EndOfRun() {
      super("the run of this Evaluator is over", null, false, false);
    }
  }

  Tally(Cell cell, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    this.cell = cell;
    this.maxEvaluations = maxEvaluations;
    this.heartbeat = heartbeat;
    this.progress = new ProgressLog(cell, probes);
    Landscape landscape = Landscape.of(cell);
    goal = landscape.bestRank();
    plateauRank = landscape.rank(cell.k());
  }

  /** Counts an evaluation, and returns its rank unless the run ends there. */
  int count(int zeros, int rank) {
    bitsSinceBeat += BITS_PER_EVALUATION;
    if (++evaluations >= watchedCount || rank >= watchedRank || bitsSinceBeat >= BITS_PER_BEAT) {
      note(zeros, rank);
    }
    return rank;
  }

  private void note(int zeros, int rank) {
    if (evaluations == 1 && cell.start() == Start.PLATEAU && zeros != cell.k()) {
      throw misuse(
          "the first point is not on the plateau; take it from startingPoint() or start()");
    }
    long counted = evaluations - lured;
    progress.offer(counted, rank);
    boolean isOptimum = rank >= goal;
    // Under elitist selection, the μ-th point as fit as the plateau completes the population there.
    if (plateauEvaluations.isEmpty()
        && (isOptimum || (rank >= plateauRank && ++plateauPoints == cell.mu()))) {
      plateauEvaluations = OptionalLong.of(counted);
    }
    if (isOptimum || counted == maxEvaluations) {
      outcome = new Outcome(isOptimum, counted, plateauEvaluations);
      throw stop();
    }
    watchedCount =
        evaluations
            + Math.min(Long.highestOneBit(evaluations) * 2 - evaluations, maxEvaluations - counted);
    watchedRank =
        Math.min(
            progress.nextRank, plateauEvaluations.isEmpty() ? Math.min(goal, plateauRank) : goal);
    beat();
  }

  /** Counts an evaluation of a lure, and returns all so far. */
  long countLured() {
    lured = ++evaluations;
    bitsSinceBeat += BITS_PER_EVALUATION;
    beat();
    return evaluations;
  }

  /** Brings the next heartbeat nearer. */
  void addWork(int bits) {
    bitsSinceBeat += bits;
  }

  private void beat() {
    // The early beats are for an algorithm whose steps are slow for another reason than n.
    if (bitsSinceBeat < BITS_PER_BEAT && Long.bitCount(evaluations) > 1) {
      return;
    }
    bitsSinceBeat = 0;
    try {
      heartbeat.beat(evaluations);
    } catch (RuntimeException e) {
      failure = e;
    }
    // Also another thread's misuse, which the caller may not have seen.
    if (failure != null) {
      throw stop();
    }
  }

  void checkCaller() {
    if (!Thread.currentThread().equals(caller)) {
      throw Thread.currentThread().equals(owner)
          ? end
          : misuse("its Evaluator was called from another thread; a run must stay in its own");
    }
  }

  Error misuse(String message) {
    if (failure == null) {
      failure = new IllegalStateException(message);
    }
    return stop();
  }

  /** What to throw at the algorithm, now and at any later call. */
  Error stop() {
    caller = null;
    return end;
  }

  /** The run that a search makes; null if it was {@linkplain #stop stopped} from outside. */
  @Nullable Run of(Runnable search) {
    try {
      search.run();
    } catch (RuntimeException | Error e) {
      // The signal may come wrapped once.
      if (caller != null || (failure == null && !end.equals(e) && !end.equals(e.getCause()))) {
        throw e;
      }
    }
    if (caller != null) {
      throw new IllegalStateException(
          "optimize returned after %d evaluations; it must go on until evaluate ends the run"
              .formatted(evaluations));
    } else if (failure != null) {
      throw failure;
    }
    return outcome == null ? null : progress.finish(outcome);
  }
}
