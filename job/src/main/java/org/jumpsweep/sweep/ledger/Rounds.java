package org.jumpsweep.sweep.ledger;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.Goal;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;

/**
 * One cell on its way to a {@link Goal}. It looks at the seeds 1 to N only once all have ended, and
 * each round's N is fixed beforehand, so neither the order of results nor a long run can bend it.
 * The constants here decide which runs a config asks for.
 */
final class Rounds {
  /** Each round adds a quarter. So many of them about double the runs. */
  private static final int LOOKS_TO_DOUBLE = 3;

  /** Fewer runs often miss the long ones, and so look too precise, or too regular for any tail. */
  private static final double SPREAD_RUNS = 30;

  final Cell cell;
  final Goal goal;

  /** The N of the round under way, or of the last. */
  int runs;

  @Nullable StopReason stop;

  private final long budget;
  private final Referee referee;
  private final CellSample sample = new CellSample();
  private final BitSet ended = new BitSet(0);

  /** By seed from 1: the packed wait, and the time to the plateau or −1. */
  private long[] results = new long[0];

  private double reached = Double.NaN;
  private int looks;
  private int censoredLooks;
  private boolean isCleared;
  private int nextTrial;

  Rounds(Cell cell, Goal goal, long budget, Referee referee) {
    this.cell = cell;
    this.goal = goal;
    this.budget = budget;
    this.referee = referee;
    runs = goal.min;
  }

  static int next(int runs, Goal goal) {
    return Math.min(goal.max, runs + (runs + 3) / 4);
  }

  /** A run that had a larger budget counts as it would have ended, and one with a smaller not. */
  void add(long seed, Outcome outcome) {
    if (stop == null
        && seed >= 1
        && seed <= goal.max
        && (outcome.solved() || outcome.evaluations() >= budget)) {
      int at = 2 * ((int) seed - 1);
      results =
          at < results.length
              ? results
              : Arrays.copyOf(results, Math.max(at + 2, results.length * 3 / 4 * 2));
      results[at] =
          SortedWaits.pack(
              Math.min(outcome.evaluations(), budget),
              outcome.solved() && outcome.evaluations() <= budget);
      long climb = outcome.plateauEvaluations().orElse(-1);
      results[at + 1] = climb <= budget ? climb : -1;
      ended.set((int) seed - 1);
    }
  }

  boolean isRoundOver() {
    return ended.nextClearBit(0) >= runs;
  }

  /** The N of the last round that was looked at. */
  int seen() {
    return (int) sample.runtimes().sums().count();
  }

  /** Takes in the round that is over, and stops if the cell's own runs say so. */
  void look() {
    for (int at = 2 * seen(); at < 2 * runs; at += 2) {
      sample.add(results[at], results[at + 1]);
    }
    looks++;
    reached = sample.runtimes().sums().ert().precision();
    Mean mean = sample.mean();
    censoredLooks = referee.isCensored(cell, mean) ? censoredLooks + 1 : 0;
    if (isBeyondHelp(mean)) {
      stop(StopReason.DOUBT);
    } else if (censoredLooks == 0
        && reached <= goal.precision * Math.min(1, Math.sqrt(runs / SPREAD_RUNS))) {
      stop(StopReason.PRECISION);
    } else if (runs == goal.max) {
      stop(censoredLooks == 0 ? StopReason.MAX : StopReason.DOUBT);
    }
  }

  /** A few unfinished runs may look like too many by chance, and so get a second chance. */
  private boolean isBeyondHelp(Mean mean) {
    boolean isClearlyCensored =
        Interval.ofProportion((double) mean.unsolved(), runs).lo() > WaitProfile.MOST_CENSORED;
    return mean.unsolved() == runs
        || censoredLooks > (isClearlyCensored ? 0 : LOOKS_TO_DOUBLE)
        || (runs >= SPREAD_RUNS && runs < goal.max && referee.hidesDrawnCost(cell, mean, goal.max));
  }

  /** Whether its last look found the budget too small. */
  boolean isCensored() {
    return censoredLooks > 0 || sample.runtimes().sums().finished() == 0;
  }

  void stop(StopReason reason) {
    stop = reason;
    runs = seen();
    results = new long[0];
  }

  /** Such as "open, at ±7.5 % after 700 runs". */
  String describe() {
    return (stop == null ? "open" : "stopped by " + stop.label())
        + (Double.isFinite(reached) && stop != StopReason.DOUBT
            ? ", at ±%s %% after %s"
                .formatted(Amounts.digits(100 * reached, 2), Numbers.counted(seen(), "run"))
            : "");
  }

  /** log10 of the mean, with an interval at the level of the normal quantile z. */
  Interval log10Mean(double z) {
    WaitProfile waits = sample.runtimes();
    if (censoredLooks > 0
        || waits.sums().finished() < WaitProfile.MIN_FINISHED
        || stop == StopReason.DOUBT) {
      double least = waits.meanLo();
      return new Interval(least, least, Double.POSITIVE_INFINITY).log10();
    }
    return waits.sums().pooled().ertAmongMany(z).log10();
  }

  /**
   * More runs only make a trap more harmless, so a cell that has passed its trial is not retried.
   */
  boolean mayWin() {
    if (!isCleared && looks >= nextTrial) {
      isCleared = referee.mayWin(cell, sample.mean());
      nextTrial = looks + LOOKS_TO_DOUBLE;
    }
    return isCleared;
  }
}
