package org.jumpsweep.sweep.pilot;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.CellDraw;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;

/** Holds the forecasts of {@code plan --pilot} against real runs of random cells. */
public final class PilotErrors {
  private static final int CELLS = 96;
  private static final int RUNS = 1_000_000;
  private static final int LISTED = 10;

  /** They take turns, out of step with the algorithms. */
  private static final double[] BUDGETS = {1e7, 1e8, 1e9, 1e12, 1e18};

  /** What a cell gets in a config of 16 cells. */
  private static final double PILOT_SECONDS = 0.25;

  /** Real runs go on until there are ten and the first time is up, or until the second is. */
  private static final double LEAST_SECONDS = 0.2;

  private static final double MOST_SECONDS = 2;

  /** Seconds a run. If no real run has finished, the truth is only a lower bound. */
  record Comparison(String cell, double least, double most, double truth, boolean isBound) {
    /** The factor by which the worse end of the forecast is known to be off. */
    double error() {
      return isBound ? truth / most : Math.max(truth / least, most / truth);
    }
  }

  private PilotErrors() {}

  /** Takes the seed of the draw. */
  public static void main(String[] args) {
    List<Comparison> all = new ArrayList<>();
    for (Cell cell : CellDraw.of(args.length > 0 ? Long.parseLong(args[0]) : 1, CELLS)) {
      all.add(compare(cell, (long) BUDGETS[all.size() % BUDGETS.length]));
    }
    // A forecast above a lower bound is neither right nor wrong.
    all.removeIf(one -> one.isBound && one.error() < 3);
    all.sort(Comparator.comparingDouble(Comparison::error).reversed());
    System.out.printf(
        Locale.ROOT,
        "%d of %d cells can be judged; %d are within a factor 3, and the median is off by %.2f.%n",
        all.size(),
        CELLS,
        all.stream().filter(one -> one.error() <= 3).count(),
        all.get(all.size() / 2).error());
    for (Comparison one : all.subList(0, Math.min(LISTED, all.size()))) {
      System.out.printf(
          Locale.ROOT,
          "%9.3g: forecast %.2g to %.2g s, true %s%.2g s; %s%n",
          one.error(),
          one.least,
          one.most,
          one.isBound ? "over " : "",
          one.truth,
          one.cell);
    }
  }

  private static Comparison compare(Cell cell, long budget) {
    List<RunSet> runs = List.of(new RunSet(new SeedRange(1, 1, RUNS), budget, Probes.NONE));
    CellPlan plan = new CellPlan(cell, runs, List.of(), Optional.empty(), List.of(), List.of());
    Pilot pilot = new Pilot(List.of(plan), PILOT_SECONDS);
    double start = cpuSeconds();
    Heartbeat limit =
        done -> {
          if (cpuSeconds() - start > MOST_SECONDS) {
            throw new CancellationException();
          }
        };
    int finished = 0;
    try {
      // Reading the clock would cost as much as a tiny run.
      while (finished < 10 || finished % 10 > 0 || cpuSeconds() - start < LEAST_SECONDS) {
        Kernel.run(cell, -1L - finished, budget, Probes.NONE, limit);
        finished++;
      }
    } catch (CancellationException e) {
      // The time of the run that is cut off counts too.
    }
    return new Comparison(
        String.format(Locale.ROOT, "%s, budget %.0e", cell, (double) budget),
        pilot.total(Forecast::leastSeconds) / RUNS,
        pilot.total(Forecast::mostSeconds) / RUNS,
        (cpuSeconds() - start) / Math.max(1, finished),
        finished == 0);
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
