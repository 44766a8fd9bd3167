package org.jumpsweep.kernel;

/**
 * Runs the (μ+1) GA on Jump_k. A run depends on its cell and seed alone: not on a budget that lets
 * it finish, on probes, on the JVM or on the processor. Any number of threads may call in at once.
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

  /** The same run, watched. */
  public static Run run(
      Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Clock clock = new Clock(checked(maxEvaluations), heartbeat);
    return new FastGa(cell, seed, clock, probes, Representation.of(cell)).run();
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
    long mu = cell.mu();
    long zeros = mu * cell.k();
    Representation representation = Representation.of(cell);
    long bytes = 1 << 16;
    if (cell.start() == Start.UNIFORM) {
      bytes += rowBytes(mu, cell.n());
    } else if (representation == Representation.ROWS) {
      // Unless flips are dense, only disputed positions have a slot, and each is somebody's zero.
      boolean isDense = Flips.areDense(cell);
      bytes += rowBytes(mu, isDense ? cell.n() : Math.min(cell.n(), 2 * zeros));
    }
    if (representation != Representation.ROWS) {
      // The lists; or the words, the lists they are made from, and their labels.
      long words = representation == Representation.MASKS ? ZeroMasks.mostWords(cell) : 1;
      bytes += 6 * zeros + Long.BYTES * words * mu + 32L * cell.k();
      bytes += 5 * mu; // The dissenters.
    }
    return bytes + Recorder.memoryBytes(cell, probes);
  }

  /** The rows, a few more for the offspring and the slots, and the fitness buckets. */
  private static long rowBytes(long mu, long slots) {
    return (mu + 6) * (slots / Byte.SIZE + 64);
  }
}
