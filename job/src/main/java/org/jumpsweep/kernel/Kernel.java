package org.jumpsweep.kernel;

/**
 * Runs a cell's algorithm on its function. A run depends on its cell and seed alone: not on a
 * budget that lets it finish, on probes, on the JVM or on the processor. Any number of threads may
 * call in at once.
 */
public final class Kernel {
  /** Raised by any change that alters trajectories. All versions share one distribution. */
  public static final int VERSION = 1;

  /** The largest budget: counting to it cannot overflow a long. */
  public static final long MAX_EVALUATIONS = 9_000_000_000_000_000_000L;

  private Kernel() {}

  /** One run, until the optimum is evaluated or the budget is spent. */
  public static Outcome run(Cell cell, long seed, long maxEvaluations) {
    return run(cell, seed, maxEvaluations, Probes.NONE, Heartbeat.NONE).outcome();
  }

  /** The same run, watched. A plug-in that fails in it causes a {@link PluginException}. */
  public static Run run(
      Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Algorithm algorithm = Algorithms.of(cell);
    long budget = checked(maxEvaluations);
    return !algorithm.equals(Algorithms.BUILT_IN.get(cell.algorithm().name()))
        ? Plugins.run(algorithm, cell, seed, budget, probes, heartbeat)
        : algorithm.run(cell, seed, budget, probes, heartbeat);
  }

  static long checked(long maxEvaluations) {
    if (maxEvaluations < 1 || maxEvaluations > MAX_EVALUATIONS) {
      throw new IllegalArgumentException(
          "max_evaluations must be from 1 to 9e18, not " + maxEvaluations);
    }
    return maxEvaluations;
  }

  /** The heap, in bytes, that one run of this cell needs at most. */
  public static long memoryBytes(Cell cell, Probes probes) {
    return Algorithms.of(cell).memoryBytes(cell, probes);
  }
}
