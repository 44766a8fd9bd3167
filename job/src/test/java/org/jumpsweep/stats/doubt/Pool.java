package org.jumpsweep.stats.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimates;
import org.jumpsweep.estimate.Estimators.NotCoveredException;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.kernel.Trials;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.WaitingTimes;
import org.jumpsweep.theory.AnnealingChain;
import org.jumpsweep.theory.ExactRuntime;

/** Many runs of a cell, and the best values of its expected times that can be had. */
final class Pool {
  private static final int LEAST = 600;
  private static final int MOST = 4000;
  private static final int PILOT = 9;

  /** Where each evaluation takes time, a run is given up after so many. */
  private static final long LONGEST_PLAIN_RUN = 2_000_000;

  /** Or after this many times the median of the first runs, if that is dear too. */
  private static final long LONGEST_IN_MEDIANS = 300;

  // Work is counted and not timed, so that a seed always gives the same audit. In nanoseconds.
  private static final double PER_BEAT = 8e6;
  private static final double PER_EVALUATION = 40;
  private static final double PER_SKIPPING_RUN = 1e5;

  private static final Set<String> SKIPPING =
      Set.of("ea", "ollga", "heavy_ollga", "adaptive_ollga", "rls", "sd_ea", "sd_rls");

  enum Source {
    EXACT,
    ESTIMATE,
    POOL,
    /** Runs of the pool were given up, so no interval counts as covering. */
    AT_LEAST
  }

  /** An expected time, and the pool's own times. */
  @SuppressWarnings("ArrayRecordComponent") // Truths are never compared.
  record Truth(Source source, double mean, long[] times) {
    /** Whether the plain interval of so many runs covers in nine of ten samples from the pool. */
    boolean isSound(int sampleSize, RandomGenerator random) {
      int samples = 50;
      int covering = 0;
      for (int sample = 0; sample < samples; sample++) {
        WaitingTimes sums = new WaitingTimes();
        random.ints(sampleSize, 0, times.length).forEach(i -> sums.add(Math.abs(times[i]), 1, 0));
        covering += isCoveredBy(sums.ert()) ? 1 : 0;
      }
      return covering >= 0.9 * samples;
    }

    /** Whether it is the mean of a pool in which hardly a run had to wait. */
    boolean restsOnFew() {
      return source == Source.POOL && LongStream.of(times).filter(time -> time > 1).count() < 30;
    }

    /** An interval of no width must be right in the three digits that are printed. */
    boolean isCoveredBy(Interval interval) {
      return source != Source.AT_LEAST
          && isWithin(interval, interval.lo() == interval.hi() ? 1 + 1e-3 : 1);
    }

    boolean isWithin(Interval interval, double factor) {
      return interval.lo() / factor <= mean && mean <= interval.hi() * factor;
    }
  }

  private static final class TooDear extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final Cell cell;
  long longestRun;
  private final boolean skipsWaits;
  private final double allowance;
  private final List<Run> runs = new ArrayList<>();
  private double work;

  private Pool(Cell cell, double allowance) {
    this.cell = cell;
    this.allowance = allowance;
    skipsWaits = SKIPPING.contains(cell.algorithm().name());
    longestRun = skipsWaits ? Kernel.MAX_EVALUATIONS : LONGEST_PLAIN_RUN;
  }

  /** Empty if most runs never end, or if too few can be made in about so many nanoseconds. */
  static Optional<Pool> of(Cell cell, double allowance) {
    Pool pool = new Pool(cell, allowance);
    try {
      pool.fill();
    } catch (TooDear e) {
      if (pool.size() < LEAST) {
        return Optional.empty();
      }
    }
    return Optional.of(pool);
  }

  private void fill() {
    // Only a built-in algorithm beats in step with its work.
    boolean isPlugin = Algorithms.isPlugin(cell.algorithm().name());
    while (size() < MOST && work < allowance) {
      double before = work;
      Heartbeat counting =
          done -> {
            work = isPlugin ? before + perEvaluation() * done : work + PER_BEAT;
            if (work > 2 * allowance || (size() < PILOT && work > allowance / 10)) {
              throw new TooDear();
            }
          };
      // The trials have the first seeds.
      runs.add(Kernel.run(cell, 1000L + size(), longestRun, Sample.PROGRESS, counting));
      Outcome run = runs.get(size() - 1).outcome();
      double least = skipsWaits ? PER_SKIPPING_RUN : perEvaluation() * (double) run.evaluations();
      work = Math.max(work, before + (isPlugin ? least : Math.min(PER_BEAT, least)));
      if (size() == PILOT
          && (work > 2 * allowance * PILOT / LEAST
              || runs.stream().filter(one -> one.outcome().solved()).count() <= PILOT / 2)) {
        throw new TooDear();
      } else if (size() == PILOT && !skipsWaits) {
        longestRun =
            Math.min(
                longestRun,
                Math.max(
                    (long) (allowance / 10 / perEvaluation()),
                    LONGEST_IN_MEDIANS * (long) median()));
      }
    }
    if (size() < LEAST) {
      throw new TooDear();
    }
  }

  /** The compact GA draws every bit of a point, and a plug-in's points have all their bits. */
  private double perEvaluation() {
    String name = cell.algorithm().name();
    int perBit = name.equals("umda") ? 4 : name.equals("cga") || Algorithms.isPlugin(name) ? 1 : 0;
    return PER_EVALUATION + perBit * cell.n();
  }

  /** The expected time to a target, which is the runtime on the function cut off there. */
  Truth truth(int target) {
    long[] times = new Sample(cell, runs).times(target);
    Cell cutOff = Trials.cutOff(cell, Targets.of(cell).rank(target));
    Optional<Double> exact = exact(cutOff);
    if (exact.isPresent()) {
      return new Truth(Source.EXACT, exact.get(), times);
    }
    double mean = LongStream.of(times).mapToDouble(time -> Math.abs((double) time)).sum() / size();
    boolean allEnd = LongStream.of(times).allMatch(time -> time > 0);
    if (cutOff.isAlgorithm1() && cell.start() == Start.UNIFORM) {
      // The pool is the more precise, unless it has missed collapses that renewal finds.
      Optional<Estimate> estimate = renewal().filter(Estimate::converged);
      if (estimate.isPresent()) {
        double value = StrictMath.pow(10, estimate.get().log10Mean().orElseThrow());
        if (!allEnd || value * (1 - 3 * estimate.get().relError().orElseThrow()) > mean) {
          return new Truth(Source.ESTIMATE, value, times);
        }
      }
    }
    return new Truth(allEnd ? Source.POOL : Source.AT_LEAST, mean, times);
  }

  private Optional<Double> exact(Cell cutOff) {
    Cell chained = cutOff;
    if (Algorithms.of(cell) instanceof AuditedPlugins.Thermal annealing) {
      double temperature = annealing.number(AuditedPlugins.TEMPERATURE, cell);
      if (temperature > 0) {
        double cooling = annealing.number(AuditedPlugins.COOLING, cell);
        return Optional.of(AnnealingChain.runtime(cutOff, temperature, cooling));
      }
      chained = cutOff.with(Axis.ALGORITHM, "ea");
    }
    if (Landscape.of(cutOff).traps(0).findAny().isEmpty()) {
      // The lowest target: every point is an optimum.
      return Optional.of(1.0);
    }
    return ExactRuntime.of(chained)
        .filter(one -> one.size() <= 4 * allowance)
        .map(one -> StrictMath.pow(10, one.solve(Heartbeat.NONE).log10Runtime()));
  }

  /** The highest target that all runs reach at their start. */
  int lastInstantTarget() {
    Targets targets = Targets.of(cell);
    return runs.stream()
        .mapToInt(run -> targets.reachedBy(run.progress().get(0).fitness()))
        .min()
        .orElseThrow();
  }

  private Optional<Estimate> renewal() {
    var request =
        new EstimateRequest(Method.RENEWAL, 0.05, (long) (4 * allowance / PER_EVALUATION));
    try {
      return Optional.of(Estimates.of(cell, request));
    } catch (NotCoveredException e) {
      return Optional.empty();
    }
  }

  int size() {
    return runs.size();
  }

  double median() {
    return (double)
        runs.stream().mapToLong(run -> run.outcome().evaluations()).sorted().toArray()[size() / 2];
  }
}
