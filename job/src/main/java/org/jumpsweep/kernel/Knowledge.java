package org.jumpsweep.kernel;

/**
 * What is known of a cell's runs before any is made. No sample bounds a mean from above, so only
 * this knowledge, or further runs, can clear a measured mean of doubt.
 *
 * <p>A run <em>collapses</em> when it comes to be like a run with the plateau start. For any other
 * trap, and for a target, a cell of {@link Trials} is asked about: its plateau start lies in the
 * trap, and its optimum is the goal. Times are in evaluations.
 */
public interface Knowledge {
  /** That of an algorithm which states nothing. */
  Knowledge NONE = new Knowledge() {};

  /**
   * Whether a run goes on from the fittest point that it has seen. It then never meets a trap that
   * is less fit than its start, and has left a trap for good once it sees a fitter point.
   */
  default boolean isElitist() {
    return false;
  }

  /**
   * The longest iteration, if on the plateau every iteration has the same chance of the optimum.
   * The wait there is then memoryless, so unfinished runs do not bias {@code ert}.
   */
  default double memory() {
    return Double.POSITIVE_INFINITY;
  }

  /** An upper bound on log10 of the expected wait of a collapsed run. */
  default double log10CollapseCost() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether no state is much worse than the plateau start, so that its runs show the cost. */
  default boolean plateauIsWorst() {
    return true;
  }

  /** Whether the chance of a collapse falls at least exponentially with μ. */
  default boolean collapseFallsWithMu() {
    return false;
  }

  /** A stay on the plateau that is so long that the run has collapsed, or is no better off. */
  default double collapsedAfter() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * For an algorithm whose iterations or stages have costs with a heavy tail: the share of its
   * expected cost that lies beyond what the runs can have shown. No sample reveals it, so such an
   * algorithm must override this.
   *
   * @param runs how many are solved
   * @param evaluations those of all runs together
   * @param budget where runs were cut off; infinite if none was
   */
  default double unseenCostShare(double runs, double evaluations, double budget) {
    return 0;
  }

  /**
   * A further run to clear a mean, of the cell with the plateau start or with a smaller μ. An
   * algorithm that refuses that start overrides this, to begin where a collapse would leave it. A
   * {@link PlainAlgorithm} need not, since it is {@linkplain Trials#lured lured} into its traps.
   */
  default Outcome trialRun(Cell trial, long seed, long maxEvaluations, Heartbeat heartbeat) {
    return Kernel.run(trial, seed, maxEvaluations, Probes.NONE, heartbeat).outcome();
  }

  /** What the cell's algorithm knows; nothing if its plug-in is absent. */
  static Knowledge of(Cell cell) {
    return Algorithms.behind(cell).map(algorithm -> algorithm.knowledge(cell)).orElse(NONE);
  }
}
