package org.jumpsweep.stats.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Trials;
import org.jumpsweep.stats.Log10;

/**
 * How long its traps hold a cell's runs on their way to a target: by the algorithm's {@link
 * Knowledge} where that suffices, and otherwise by a few seeded runs. An elitist run has paid once
 * it keeps a fitter point, and any other once it reaches the target.
 */
final class Prices {
  private static final double FREE = Double.NEGATIVE_INFINITY;
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  private static final int TRAPPED_RUNS = 2;
  private static final int FURTHER_RUNS = 6;

  /** Trapped runs that take this share of what is harmless are followed by further ones. */
  private static final double CLOSE = 0.25;

  private static final int FEWEST_SMALL_RUNS = 16;
  private static final int MOST_SMALL_RUNS = 256;

  /** After a shorter stay on the plateau the runs are cheap, so they are made in any case. */
  private static final double LONG_STAY = 1e6;

  /** With a smaller spread, nearly all runs took the same iterations, and say nothing of more. */
  private static final double LEAST_SPREAD = 0.1;

  /**
   * In standard deviations beyond the mean: how long one run is held in a local optimum. Annealing
   * that cools slowly leaves it at the typical time, and never if it is still there much later. It
   * leaves ever more slowly, so far more runs stay that long than the spread suggests.
   */
  private static final double AGEING = 30;

  /** The evaluations that trials may take beside twice those of the sample. */
  private static final double SPARE = 1e5;

  private interface Trial {
    Outcome run(long seed, long budget);
  }

  /** What a judge's trials have taken, and may take. */
  static final class Account implements Heartbeat {
    private final long limit;
    private final Heartbeat heartbeat;
    long spent;
    boolean metLimit;

    /** After an exception: whether it was the caller's, to stop the work. */
    boolean isInBeat;

    Account(long limit, Heartbeat heartbeat) {
      this.limit = limit;
      this.heartbeat = heartbeat;
    }

    @Override
    public void beat(long done) {
      isInBeat = true;
      heartbeat.beat(spent + done);
      isInBeat = false;
    }
  }

  private final Cell cell;
  private final Landscape landscape;
  private final Knowledge known;
  private final int target;
  private final Mean mean;
  private final Account account;
  private final Map<List<Float>, Double> byValley = new HashMap<>();

  /** The evaluations after which any further trap goes without a price. */
  private double left;

  Prices(Cell cell, int target, Mean mean, Account account) {
    this.cell = cell;
    this.target = target;
    this.mean = mean;
    this.account = account;
    landscape = Landscape.of(cell);
    known = Knowledge.of(cell);
    left = 2 * Math.max((double) mean.runs(), Judge.LEAST_RUNS) * mean.value() + SPARE;
  }

  /**
   * log10 of a trap's price, or more. It is worked out only as far as it matters: anything up to
   * {@code cheap} is harmless, and anything above {@code dear} is not.
   */
  double log10OfTrap(int zeros, double cheap, double dear) {
    List<Float> valley = valley(zeros);
    double price = byValley.getOrDefault(valley, UNKNOWN);
    if (price > cheap) {
      double discount = log10Discount(zeros);
      price = discount + workOut(zeros, cheap - discount, dear - discount);
      if (!valley.isEmpty()) {
        byValley.put(valley, price);
      }
    }
    return price;
  }

  /** The same for how much longer than the mean a run from these zeros takes. */
  double log10OfDetour(int zeros, double dear) {
    Trial trial = trial(zeros, target, /* stay= */ mean.value());
    double time = Log10.value(log10Mean(trial, TRAPPED_RUNS, mean.value() + Log10.value(dear)));
    return Log10.of(Math.max(0, time - mean.value()));
  }

  /**
   * Crossover jumps on a diversity that is lost by degrees, so the runs spread out long before one
   * collapses. The chance of that is taken to be less in proportion to their spread.
   */
  private double log10Discount(int zeros) {
    boolean isGradual = known.collapseFallsWithMu() && cell.pC() > 0 && !isLastStep(zeros);
    return isGradual && mean.spread() > 0 ? Log10.of(Math.min(1, mean.spread())) : 0;
  }

  /**
   * The values on the way to a fitter point, if all of those have fewer zeros. The same valley is
   * no dearer further down, where more zeros can flip.
   */
  private List<Float> valley(int zeros) {
    List<Float> depths = new ArrayList<>();
    int rank = landscape.rank(zeros);
    if (!landscape.reaches(rank + 1, zeros + 1, cell.n())) {
      for (int next = zeros; landscape.rank(next) <= rank; next--) {
        depths.add((float) (landscape.value(zeros) - landscape.value(next - 1)));
      }
    }
    return depths;
  }

  private double workOut(int zeros, double cheap, double dear) {
    int goal = known.isElitist() ? landscape.rank(zeros) + 1 : target;
    Knowledge there = Knowledge.of(Trials.trapped(cell, zeros, goal));
    double bound = there.log10CollapseCost();
    if (bound <= cheap) {
      return bound;
    } else if (zeros == cell.k() && isSeen(there)) {
      return FREE;
    }
    double stay = mean.value() * (isLastStep(zeros) ? 1 : 1 + AGEING * Math.min(1, mean.spread()));
    double tried =
        there.plateauIsWorst() ? tried(trial(zeros, goal, stay), Math.min(dear, bound)) : UNKNOWN;
    // Even without a collapse, a step takes an evaluation.
    return tried > cheap && isCollapseRare(cheap - bound) ? Log10.of(1) : Math.min(tried, bound);
  }

  /**
   * log10 of a trial's mean time, if that is at most this. Two runs may be lucky in a close case.
   */
  private double tried(Trial trial, double log10Most) {
    double most = Log10.value(log10Most);
    double first = log10Mean(trial, TRAPPED_RUNS, most);
    return first == UNKNOWN || first < Log10.of(CLOSE * most)
        ? first
        : Math.max(
            first,
            log10Mean(
                (seed, budget) -> trial.run(TRAPPED_RUNS + seed, budget), FURTHER_RUNS, most));
  }

  /** Whether the typical run has collapsed at k zeros, so that the mean holds the price. */
  private boolean isSeen(Knowledge there) {
    if (cell.start() == Start.PLATEAU && !isLured()) {
      return mean.spread() >= LEAST_SPREAD;
    }
    // The climb ends anywhere as fit as k zeros, so a long stay may be at another local optimum.
    double longStay = Math.max(Math.max(LONG_STAY, there.collapsedAfter()), mean.climb());
    return (!cell.function().isExpression() || landscape.isIsolated(cell.k()))
        && there.plateauIsWorst()
        && mean.value() - mean.climb() > longStay
        && !mean.hasHeavyTail();
  }

  private boolean isLured() {
    return Algorithms.of(cell) instanceof PlainAlgorithm;
  }

  private boolean isLastStep(int zeros) {
    return landscape.reaches(target, zeros - 1, zeros + 1);
  }

  /**
   * A trial must not hand the run a fresh state, unless the algorithm says that none is worse.
   *
   * @param stay how long a lure holds the first run; any other is held for the mean
   */
  private Trial trial(int zeros, int goal, double stay) {
    if (isLured()) {
      return (seed, budget) -> {
        long held = (long) (seed == 1 ? stay : mean.value());
        left -= (double) held;
        account.spent += held;
        return Trials.lured(cell, zeros, goal, held, seed, budget, account);
      };
    } else if (known.equals(Knowledge.NONE) && !isLastStep(zeros)) {
      throw new IllegalStateException(
          "it may have a state that a run from the plateau lacks; implement PlainAlgorithm, or if it has none, return new Knowledge() {} from its method knowledge");
    }
    return runsOf(Trials.trapped(cell, zeros, goal));
  }

  private Trial runsOf(Cell trial) {
    return (seed, budget) -> Knowledge.of(trial).trialRun(trial, seed, budget, account);
  }

  /**
   * If none of M runs collapses with a population j times smaller, the chance there is below about
   * 2/M, and here below its j-th power. The dearer a collapse, the larger the j that must pass.
   *
   * @param log10Share the harmless price as a share of that of a collapse
   */
  private boolean isCollapseRare(double log10Share) {
    if (!known.collapseFallsWithMu() || mean.unsolved() > 0 || mean.runs() < Judge.LEAST_RUNS) {
      return false;
    }
    // Half as many as the cell has, so that more seeds can clear it.
    int runs = (int) Math.max(FEWEST_SMALL_RUNS, Math.min(MOST_SMALL_RUNS, mean.runs() / 2));
    double log10Harmless = log10Share - Log10.of((double) mean.runs());
    int mu = (int) (cell.mu() / Math.max(2, log10Harmless / Log10.of(2.0 / runs)));
    // A smaller population climbs faster, so the mean leaves room for all but a collapse.
    return mu >= 2
        && log10Mean(runsOf(Trials.cutOff(cell, target).with(Axis.MU, mu)), runs, mean.value())
            < UNKNOWN;
  }

  /** Of the runs with the seeds from 1 on, if they finish in at most this time on average. */
  private double log10Mean(Trial trial, int runs, double most) {
    long budget = Math.min(Kernel.MAX_EVALUATIONS, (long) Math.min(runs * most, left));
    if (budget > account.limit - account.spent) {
      account.metLimit = true;
      return UNKNOWN;
    }
    long total = 0;
    for (int seed = 1; seed <= runs; seed++) {
      if (total >= budget) {
        return UNKNOWN;
      }
      Outcome outcome = trial.run(seed, budget - total);
      total += outcome.evaluations();
      left -= (double) outcome.evaluations();
      account.spent += outcome.evaluations();
      if (!outcome.solved()) {
        return UNKNOWN;
      }
    }
    return Log10.of((double) total / runs);
  }
}
