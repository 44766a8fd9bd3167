package org.jumpsweep.stats.doubt;

import java.util.Optional;
import java.util.OptionalLong;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.WaitingTimes;

/** The outcomes of one cell's runs. */
public final class CellSample {

  private final WaitProfile runtimes = new WaitProfile();
  private final WaitingTimes climbs = new WaitingTimes();
  private long solvedClimbing;

  /** Adds {@code runs} runs, all with this outcome. */
  public void add(Outcome outcome, long runs) {
    long solved = outcome.solved() ? runs : 0;
    runtimes.add(outcome.evaluations(), solved, runs - solved);
    if (outcome.plateauEvaluations().isPresent()) {
      long climb = outcome.plateauEvaluations().getAsLong();
      climbs.add(climb, runs, 0);
      solvedClimbing += climb == outcome.evaluations() ? solved : 0;
    }
  }

  /** Adds a {@linkplain SortedWaits#pack packed} run, whose climb is negative if it never ended. */
  public void add(long wait, long climb) {
    add(
        new Outcome(
            SortedWaits.isFinished(wait),
            SortedWaits.time(wait),
            climb < 0 ? OptionalLong.empty() : OptionalLong.of(climb)),
        1);
  }

  public WaitProfile runtimes() {
    return runtimes;
  }

  /** The mean time to the plateau or the optimum, if every run got that far. */
  public Optional<Interval> meanClimb() {
    return climbs.count() == runtimes.sums().count() ? Optional.of(climbs.ert()) : Optional.empty();
  }

  public Mean mean() {
    return Mean.of(
        Mean.OPTIMUM,
        runtimes,
        meanClimb().map(Interval::value).orElse(Double.NaN),
        solvedClimbing);
  }
}
