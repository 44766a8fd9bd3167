package org.jumpsweep.sweep.pilot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.sweep.ledger.RunSettings;

/**
 * A config's cost, from a few seconds of its own work on one thread.
 *
 * @param forecasts for the cells that were tried, in the order of cells
 * @param tried how many cells that is: a random sample if there are many
 * @param cells how many cells there are
 * @param tooLarge how many of them cannot be tried in this heap, and are in no sum
 * @param largest the cell whose runs need the most memory, if there are runs
 * @param runBytes how much that is
 */
record PilotStudy(
    List<Forecast> forecasts,
    int tried,
    int cells,
    int tooLarge,
    Optional<Cell> largest,
    long runBytes) {
  private static final int MAX_CELLS = 60;

  /** The first pass warms the JIT up, and finds the cheap cells, which leave time to the slow. */
  private static final double FIRST_PASS_SHARE = 0.25;

  private record Timed(DoubleFunction<Forecast> timing, double seconds) {}

  /** Tries the cells for about this long in all. */
  static PilotStudy of(Iterable<CellPlan> plans, Duration time) {
    List<CellPlan> sample = new ArrayList<>();
    Random random = new Random(1);
    int cells = 0;
    int tooLarge = 0;
    Optional<Cell> largest = Optional.empty();
    long runBytes = 0;
    for (CellPlan plan : plans) {
      cells++;
      long bytes =
          plan.runs().stream()
              .map(RunSet::probes)
              .distinct()
              .mapToLong((Probes probes) -> Kernel.memoryBytes(plan.cell(), probes))
              .max()
              .orElse(0);
      if (bytes > runBytes) {
        runBytes = bytes;
        largest = Optional.of(plan.cell());
      }
      if (bytes > Runtime.getRuntime().maxMemory() / 2) {
        tooLarge++;
      } else if (sample.size() < MAX_CELLS) {
        sample.add(plan);
      } else {
        int slot = random.nextInt(cells - tooLarge);
        if (slot < MAX_CELLS) {
          sample.set(slot, plan);
        }
      }
    }
    List<Forecast> forecasts =
        tryAll(sample.stream().flatMap(plan -> timings(plan).stream()).toList(), time);
    return new PilotStudy(forecasts, sample.size(), cells, tooLarge, largest, runBytes);
  }

  /** The kernel time of the whole config, if open cells end right after where their timing did. */
  double leastSeconds() {
    return total(Forecast::leastSeconds);
  }

  /** The kernel time of the whole config, if open cells go to their limits. */
  double mostSeconds() {
    return total(Forecast::mostSeconds);
  }

  private double total(ToDoubleFunction<Forecast> seconds) {
    return forecasts.stream().mapToDouble(seconds).sum() * (cells - tooLarge) / Math.max(1, tried);
  }

  private static List<DoubleFunction<Forecast>> timings(CellPlan plan) {
    Cell cell = plan.cell();
    Map<RunSettings, List<RunSet>> alike = new LinkedHashMap<>();
    plan.runs()
        .forEach(
            set -> alike.computeIfAbsent(RunSettings.of(set), d -> new ArrayList<>()).add(set));
    List<DoubleFunction<Forecast>> timings = new ArrayList<>();
    for (List<RunSet> sets : alike.values()) {
      long runs = sets.stream().mapToLong(set -> set.seeds().count()).sum();
      RunSet set = sets.get(0);
      int last = plan.goals().stream().mapToInt(goal -> goal.max).max().orElse(0);
      List<RunSet> toLast =
          List.of(new RunSet(new SeedRange(1, 1, last), set.maxEvaluations(), set.probes()));
      timings.add(
          limit ->
              plan.goals().isEmpty()
                  ? Forecast.ofRuns(cell, set, runs, TimedWork.ofRuns(cell, sets, limit))
                  : Forecast.ofGoals(plan, set, runs, TimedWork.ofRuns(cell, toLast, limit)));
    }
    plan.estimate()
        .ifPresent(
            request ->
                timings.add(
                    limit ->
                        Forecast.ofEstimate(
                            cell, request, TimedWork.ofEstimate(cell, request, limit))));
    return timings;
  }

  private static List<Forecast> tryAll(List<DoubleFunction<Forecast>> timings, Duration time) {
    double seconds = time.toMillis() / 1e3;
    long deadline = System.nanoTime() + time.toNanos();
    List<Timed> cheapestFirst = new ArrayList<>();
    for (DoubleFunction<Forecast> timing : timings) {
      long start = System.nanoTime();
      Forecast unused = timing.apply(seconds * FIRST_PASS_SHARE / timings.size());
      cheapestFirst.add(new Timed(timing, (System.nanoTime() - start) / 1e9));
    }
    cheapestFirst.sort(Comparator.comparingDouble(Timed::seconds));
    List<Forecast> forecasts = new ArrayList<>();
    for (Timed timed : cheapestFirst) {
      double share = (deadline - System.nanoTime()) / 1e9 / (timings.size() - forecasts.size());
      forecasts.add(timed.timing().apply(Math.max(share, seconds / (4 * timings.size()))));
    }
    forecasts.sort(Comparator.comparing(Forecast::cell));
    return forecasts;
  }
}
