package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The cell's function for one run of a {@link PlainAlgorithm}. It counts the evaluations, and ends
 * the run at the optimum or the budget. The outcome is what it has seen, whatever the algorithm
 * does afterwards.
 */
public final class Evaluator {
  private static final int BITS_PER_BEAT = 1 << 18;

  private final Cell cell;
  private final Landscape landscape;
  private final RandomStream random;
  private final long maxEvaluations;
  private final Heartbeat heartbeat;
  private final ProgressLog progress;
  private final Thread owner = Thread.currentThread();
  private final EndOfRun end = new EndOfRun();
  private boolean @Nullable [] plateauPoint;
  private @Nullable Lure lure;
  private int goal;

  /** All evaluations, and those of them that showed the lure and so do not count. */
  private long evaluations;

  private long lured;
  private long plateauPoints;
  private OptionalLong plateauEvaluations = OptionalLong.empty();
  private long bitsSinceBeat;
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

  Evaluator(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    this.cell = cell;
    this.landscape = Landscape.of(cell);
    this.random = new RandomStream(cell, seed);
    this.maxEvaluations = maxEvaluations;
    this.heartbeat = heartbeat;
    this.progress = new ProgressLog(cell, probes);
    goal = landscape.bestRank();
  }

  /** Makes the run that of {@link Trials#lured}. */
  void lureTo(int zeros, int trialGoal, long stay) {
    lure = new Lure(landscape, drawPoint(zeros), stay);
    goal = trialGoal;
  }

  /**
   * A fresh array for an initial individual, which is not evaluated yet. From a uniform start it is
   * uniformly random. From the plateau it is a copy of one random point with k zeros.
   */
  public boolean[] startingPoint() {
    checkCaller();
    if (lure != null && lure.givesStart(evaluations)) {
      return lure.peak();
    } else if (cell.start() == Start.PLATEAU) {
      if (plateauPoint == null) {
        plateauPoint = drawPoint(cell.k());
      }
      return plateauPoint.clone();
    }
    boolean[] x = new boolean[cell.n()];
    for (int i = 0; i < x.length; i++) {
      x[i] = random.nextLong() < 0;
    }
    return x;
  }

  private boolean[] drawPoint(int zeros) {
    boolean[] x = new boolean[cell.n()];
    Arrays.fill(x, true);
    for (int i = 0, missing = zeros; missing > 0; i++) {
      if (random.nextInt(x.length - i) < missing) {
        x[i] = false;
        missing--;
      }
    }
    return x;
  }

  /**
   * The fitness of a point, where true is a one: Equation (1) on Jump_k, and on any function a
   * number from 0 up in the order of its values. At the optimum and at the budget's last evaluation
   * it does not return, but throws an error that the algorithm must let pass.
   */
  public int evaluate(boolean[] x) {
    if (lure == null) {
      return landscape.rank(count(x));
    }
    return lure.isShown(evaluations)
        ? lure.rankAt(countLured(lure, x))
        : lure.lift() + landscape.rank(count(x));
  }

  /** The same evaluation, for an algorithm that needs the function's own value. */
  public double evaluateValue(boolean[] x) {
    return lure != null && lure.isShown(evaluations)
        ? lure.valueAt(countLured(lure, x))
        : landscape.value(count(x));
  }

  /** Counts an evaluation of the lure, and returns the point's distance from its peak. */
  private int countLured(Lure shown, boolean[] x) {
    check(x);
    lured = ++evaluations;
    beat();
    return shown.distance(x, evaluations);
  }

  private void check(boolean[] x) {
    checkCaller();
    if (x.length != cell.n()) {
      throw misuse("evaluate was given " + x.length + " bits, but n is " + cell.n());
    }
  }

  /** Counts an evaluation, and returns the point's zeros. */
  private int count(boolean[] x) {
    check(x);
    int zeros = ReferenceGa.zeros(x);
    boolean isOnPlateau = landscape.rank(zeros) >= landscape.rank(cell.k());
    if (evaluations == 0 && cell.start() == Start.PLATEAU && zeros != cell.k()) {
      throw misuse("the first point is not on the plateau; take it from startingPoint()");
    }
    long counted = ++evaluations - lured;
    progress.offer(counted, landscape.rank(zeros));
    boolean isOptimum = landscape.rank(zeros) >= goal;
    // Under elitist selection, the μ-th point as fit as the plateau completes the population there.
    if (plateauEvaluations.isEmpty()
        && (isOptimum || (isOnPlateau && ++plateauPoints == cell.mu()))) {
      plateauEvaluations = OptionalLong.of(counted);
    }
    if (isOptimum || counted == maxEvaluations) {
      outcome = new Outcome(isOptimum, counted, plateauEvaluations);
      throw end;
    }
    beat();
    return zeros;
  }

  /** The evaluations so far. */
  public long evaluations() {
    return evaluations;
  }

  private void beat() {
    bitsSinceBeat += cell.n() + 256;
    // The early beats are for an algorithm whose steps are slow for another reason than n.
    if (bitsSinceBeat >= BITS_PER_BEAT || Long.bitCount(evaluations) == 1) {
      bitsSinceBeat = 0;
      try {
        heartbeat.beat(evaluations);
      } catch (RuntimeException e) {
        failure = e;
        throw end;
      }
    }
  }

  private void checkCaller() {
    if (!Thread.currentThread().equals(owner)) {
      throw misuse("its Evaluator was called from another thread; a run must stay in its own");
    }
    if (outcome != null || failure != null) {
      throw end;
    }
  }

  private EndOfRun misuse(String message) {
    if (failure == null) {
      failure = new IllegalStateException(message);
    }
    return end;
  }

  Run run(PlainAlgorithm algorithm) {
    try {
      algorithm.optimize(cell, random, this);
    } catch (RuntimeException | Error e) {
      if (failure == null && !isEnd(e)) {
        throw e;
      }
    }
    if (failure != null) {
      throw failure;
    }
    if (outcome == null) {
      throw new IllegalStateException(
          "optimize returned after %d evaluations; it must go on until evaluate ends the run"
              .formatted(evaluations));
    }
    return progress.finish(outcome);
  }

  /** Whether this is the signal that ended this run, bare or wrapped once. */
  private boolean isEnd(Throwable thrown) {
    return end.equals(thrown) || end.equals(thrown.getCause());
  }
}
