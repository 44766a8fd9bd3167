package org.jumpsweep.doubt;

import java.io.Serializable;
import java.util.Optional;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;

/**
 * A few seeded runs that look for a tail which a cell's own runs may have missed.
 *
 * <p>From a uniform start most runs may jump on the diversity that the climb leaves, while a few
 * collapse to one species and then take as long as a run from the plateau. Among N runs, a share of
 * the order 1/N can stay unseen. It moves the mean by less than the sampling error only if the
 * runtime from the plateau is below about mean·√N.
 *
 * @param cell a cell with a uniform start
 * @param mean its measured mean
 * @param runs how many runs that rests on
 */
public record PlateauTrial(Cell cell, double mean, double runs) implements Serializable {
  private static final int PLATEAU_RUNS = 2;

  /** The runs from the plateau may take this many times mean·√N each, on average. */
  private static final double TOLERANCE = 1.5;

  /** Fewer runs have a wide interval, and get as much room as this many. */
  private static final double LEAST_RUNS = 25;

  private static final int SMALL_POPULATION_RUNS = 16;

  /** After a shorter stay on the plateau the trial is cheap, so it is made in any case. */
  private static final double LONG_STAY = 1e6;

  /** A diverse population jumps within this many times 4^k / p_c evaluations. */
  private static final double DIVERSE_STAY = 100;

  /**
   * The trial that a cell needs, if any.
   *
   * @param meanClimb the mean time to the plateau or the optimum; NaN if unknown
   */
  public static Optional<PlateauTrial> of(Cell cell, double mean, double runs, double meanClimb) {
    // Runs that stay longer than diversity explains have lost it already, so none can do worse.
    double diverseStay = cell.pC() > 0 ? DIVERSE_STAY * StrictMath.pow(4, cell.k()) / cell.pC() : 0;
    boolean staysLong = mean - meanClimb > Math.max(Math.max(LONG_STAY, diverseStay), meanClimb);
    return cell.start() == Start.PLATEAU || staysLong || !Double.isFinite(mean)
        ? Optional.empty()
        : Optional.of(new PlateauTrial(cell, mean, runs));
  }

  /** Makes the runs. The answer depends on the three components alone. */
  public boolean findsRareTail(Heartbeat heartbeat) {
    Cell fromPlateau = cell.with(Axis.START, Start.PLATEAU);
    return !allFinish(fromPlateau, PLATEAU_RUNS, plateauBudget(), heartbeat)
        && !isTooLargeToCollapse(heartbeat);
  }

  /** The most that {@link #findsRareTail} spends. */
  public long maxEvaluations() {
    return budget((double) plateauBudget() + smallPopulationBudget());
  }

  /**
   * In Algorithm 1 with crossover the chance of a collapse falls at least exponentially with μ. So
   * if even half the population does not collapse, the whole does so too rarely to matter. For a
   * cell with few runs this test would cost more than they did.
   */
  private boolean isTooLargeToCollapse(Heartbeat heartbeat) {
    int half = cell.mu() / 2;
    return cell.isAlgorithm1()
        && cell.pC() > 0
        && half >= 2
        && runs >= LEAST_RUNS
        && allFinish(
            cell.with(Axis.MU, half), SMALL_POPULATION_RUNS, smallPopulationBudget(), heartbeat);
  }

  private long plateauBudget() {
    return budget(PLATEAU_RUNS * TOLERANCE * mean * Math.sqrt(Math.max(runs, LEAST_RUNS)));
  }

  /** Half the population climbs faster, so this leaves room for all but a collapse. */
  private long smallPopulationBudget() {
    return budget(SMALL_POPULATION_RUNS * mean);
  }

  private static long budget(double evaluations) {
    return Math.min(Kernel.MAX_EVALUATIONS, (long) evaluations);
  }

  /** Whether the runs with the seeds from 1 on finish within one budget that they share. */
  private static boolean allFinish(Cell cell, int runs, long budget, Heartbeat heartbeat) {
    long left = budget;
    for (int seed = 1; seed <= runs; seed++) {
      if (left < 1) {
        return false;
      }
      Outcome outcome = Kernel.run(cell, seed, left, Probes.NONE, heartbeat).outcome();
      if (!outcome.solved()) {
        return false;
      }
      left -= outcome.evaluations();
    }
    return true;
  }
}
