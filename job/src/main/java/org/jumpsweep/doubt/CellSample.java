package org.jumpsweep.doubt;

import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.WaitingTimes;

/** The outcomes of one cell's runs, and the doubts that they raise. */
public final class CellSample {
  /** A mean that a heavy tail decides is known this well once about eight long runs are seen. */
  private static final double TAIL_SEEN_ERROR = 0.5;

  private final Cell cell;
  private final WaitProfile runtimes = new WaitProfile();
  private final WaitingTimes climbs = new WaitingTimes();
  private long solvedClimbing;

  public CellSample(Cell cell) {
    this.cell = cell;
  }

  /** Adds so many runs with this outcome. */
  public void add(Outcome outcome, long runs) {
    long solved = outcome.solved() ? runs : 0;
    runtimes.add(outcome.evaluations(), solved, runs - solved);
    if (outcome.plateauEvaluations().isPresent()) {
      long climb = outcome.plateauEvaluations().getAsLong();
      climbs.add(climb, runs, 0);
      solvedClimbing += climb == outcome.evaluations() ? solved : 0;
    }
  }

  public WaitProfile runtimes() {
    return runtimes;
  }

  /** The mean time to the plateau or the optimum, if every run got that far. */
  public Optional<Interval> meanClimb() {
    return climbs.count() == runtimes.sums().count() ? Optional.of(climbs.ert()) : Optional.empty();
  }

  /** How many runs were solved before the whole population stood on the plateau. */
  public long solvedClimbing() {
    return solvedClimbing;
  }

  /** Whether the budget puts the time per solved run in doubt. */
  public boolean isBiasedByCensoring() {
    return !isKnownMemoryless() && runtimes.isBiasedByCensoring();
  }

  /** The trial for a rare tail, if these runs need one. */
  public Optional<PlateauTrial> trial() {
    WaitingTimes sums = runtimes.sums();
    double mean = sums.ert().value();
    double climb = meanClimb().map(Interval::value).orElse(Double.NaN);
    // Runs that already show their tail have an interval as wide as their larger spread.
    double scale =
        sums.relativeError() < TAIL_SEEN_ERROR ? Math.max(mean, sums.sd().orElse(0)) : mean;
    return PlateauTrial.of(cell, scale, (double) sums.count(), climb);
  }

  /**
   * Without crossover, every iteration on the plateau has the same chance of the optimum. The bias
   * then comes from the climbs of unsolved runs, and from runs solved in the climb, which say
   * nothing of that chance. It must be below half a standard error.
   */
  private boolean isKnownMemoryless() {
    if (!cell.isAlgorithm1() || cell.pC() > 0 || meanClimb().isEmpty()) {
      return false;
    }
    WaitingTimes sums = runtimes.sums();
    double bias =
        (sums.count() - sums.finished()) * climbs.ert().value() / sums.total()
            + (double) solvedClimbing / Math.max(1, sums.finished());
    return bias < 0.5 / Math.sqrt(sums.finished() + 1.0);
  }
}
