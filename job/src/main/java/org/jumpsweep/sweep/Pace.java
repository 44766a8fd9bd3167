package org.jumpsweep.sweep;

/**
 * The times and sizes of a sweep. A finished run waits at most {@link #MAX_BATCH_SECONDS} plus
 * {@link #MAX_PATIENCE_SECONDS} in its task, and {@code publishSeconds} in the driver.
 *
 * @param publishSeconds how long a result may wait in the driver
 * @param checkpointSeconds how much unsaved work makes an estimate worth a file
 */
public record Pace(double publishSeconds, double checkpointSeconds) {
  public static final Pace DEFAULT = new Pace(7, 0.5);

  static final double MAX_BATCH_SECONDS = 3;
  static final double MAX_PATIENCE_SECONDS = 3;

  /** A unit that is expected to take longer must leave slots to the quick ones. */
  static final double SLOW_UNIT_SECONDS = 10;

  /** A run that has been under way for this long is named to the user. */
  static final double LONG_RUN_SECONDS = 5;

  /** About 2 MB. A task stops at this many rows, over all tables. */
  static final int BATCH_ROWS = 50_000;

  /** Keeps a task's description below the size at which Spark warns. */
  static final int BATCH_SLICES = 2_000;

  /** How long a task should take: with more cores longer, so that the driver keeps up. */
  static double taskSeconds(int slots) {
    return Math.min(2 + 0.002 * slots, MAX_BATCH_SECONDS);
  }

  /** When a task that must not hold its slot gives up its first unit, whose work is then lost. */
  static double firstUnitSeconds(double expectedSeconds) {
    return Math.max(20 * expectedSeconds, 1);
  }

  /** Runtimes are near exponential, so one run in e^10 exceeds ten times the mean. */
  static double patienceSeconds(double expectedSeconds) {
    return Math.min(Math.max(10 * expectedSeconds, 0.25), MAX_PATIENCE_SECONDS);
  }
}
