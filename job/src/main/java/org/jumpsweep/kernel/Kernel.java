package org.jumpsweep.kernel;

import java.util.List;
import java.util.Optional;

/** Runs the (μ+1) GA on Jump_k. A run depends on its cell and seed alone. */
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

  /** The same run, watched. */
  public static Run run(
      Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    return new Run(
        ReferenceGa.run(cell, seed, maxEvaluations), List.of(), List.of(), Optional.empty());
  }

  /** The heap, in bytes, that one run of this cell needs. */
  public static long memoryBytes(Cell cell, Probes probes) {
    return (cell.mu() + 2L) * cell.n();
  }
}
