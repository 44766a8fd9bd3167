package org.jumpsweep.sweep.pilot;

import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.text.Numbers.counted;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.sweep.Memory;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;

/** {@code plan --pilot}: what a config will cost, from a few seconds of its work on one thread. */
public final class Pilot {
  private static final double SECONDS = 4;
  private static final int MAX_CELLS = 60;

  /** The first pass warms the JIT up, and finds the cheap cells, which leave time to the slow. */
  private static final double FIRST_PASS_SHARE = 0.25;

  /** A cell whose forecast is rough gets this long at least: it is what the sweep costs. */
  private static final double SLOW_CELL_SECONDS = 0.3;

  private static final double WORTH_A_WARNING = 0.05;
  private static final int LISTED = 10;

  /** A random sample of the cells that fit this heap, if there are many. */
  private final List<CellPlan> sample = new ArrayList<>();

  private final List<Forecast> forecasts;
  private int fitting;
  private int tooLarge;
  private @Nullable Cell largest;
  private long runBytes;

  /** Tries the cells for about so many seconds in all. */
  Pilot(Iterable<CellPlan> plans, double seconds) {
    Random random = new Random(1);
    for (CellPlan plan : plans) {
      long bytes =
          plan.runs().stream()
              .map(RunSet::probes)
              .distinct()
              .mapToLong(probes -> Kernel.memoryBytes(plan.cell(), probes))
              .max()
              .orElse(0);
      if (bytes > runBytes) {
        runBytes = bytes;
        largest = plan.cell();
      }
      if (bytes > Runtime.getRuntime().maxMemory() / 2) {
        tooLarge++;
      } else if (++fitting <= MAX_CELLS) {
        sample.add(plan);
      } else if (random.nextInt(fitting) < MAX_CELLS) {
        sample.set(random.nextInt(MAX_CELLS), plan);
      }
    }
    forecasts = tryAll(sample.stream().flatMap(Pilot::timings).toList(), seconds);
  }

  /** The ways to time a plan's runs and its estimate for a given number of seconds. */
  private static Stream<DoubleFunction<Forecast>> timings(CellPlan plan) {
    var alike =
        plan.runs().stream()
            .collect(
                groupingBy(
                    set -> List.of(set.maxEvaluations(), set.probes()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Stream.concat(
        alike.values().stream().map(sets -> limit -> Forecast.ofRuns(plan, sets, limit)),
        plan.estimate().stream()
            .map(asked -> limit -> Forecast.ofEstimate(plan.cell(), asked, limit)));
  }

  private static List<Forecast> tryAll(List<DoubleFunction<Forecast>> timings, double seconds) {
    record Tried(DoubleFunction<Forecast> timing, boolean isSlow, long nanos) {}
    double firstShare = seconds * FIRST_PASS_SHARE / timings.size();
    List<Tried> cheapestFirst = new ArrayList<>();
    for (DoubleFunction<Forecast> timing : timings) {
      long start = System.nanoTime();
      cheapestFirst.add(
          new Tried(timing, timing.apply(firstShare).isRough(), System.nanoTime() - start));
    }
    cheapestFirst.sort(Comparator.comparing(Tried::isSlow).thenComparingLong(Tried::nanos));

    List<Forecast> forecasts = new ArrayList<>();
    double left = seconds * (1 - FIRST_PASS_SHARE);
    for (Tried tried : cheapestFirst) {
      long start = System.nanoTime();
      double share = left / (timings.size() - forecasts.size());
      forecasts.add(tried.timing.apply(Math.max(share, tried.isSlow ? SLOW_CELL_SECONDS : 0)));
      left -= Math.min(share, (System.nanoTime() - start) / 1e9);
    }
    forecasts.sort(Comparator.comparing(Forecast::cell));
    return forecasts;
  }

  /** One end of the kernel time of the whole config. */
  double total(ToDoubleFunction<Forecast> seconds) {
    return forecasts.stream().mapToDouble(seconds).sum() * fitting / sample.size();
  }

  /** Tries the cells, and prints their time and memory. */
  public static void print(Iterable<CellPlan> plans, PrintWriter out) {
    out.flush();
    new Pilot(plans, SECONDS).print(out);
  }

  private void print(PrintWriter out) {
    int cores = Runtime.getRuntime().availableProcessors();
    out.println(
        sample.size() < fitting
            ? "Pilot on a random %s of %s; a few slow cells may have been missed."
                .formatted(sample.size(), counted(fitting, "cell"))
            : "Pilot on %s.".formatted(counted(fitting, "cell")));
    if (fitting > 0) {
      out.printf(
          "Time:   %s core-hours in the kernel, or %s on this machine's %s.%n",
          span(Pilot::hours),
          span(seconds -> Amounts.duration(seconds / cores)),
          counted(cores, "core"));
    }
    if (forecasts.stream()
        .anyMatch(one -> !one.isRough() && one.mostSeconds() > one.leastSeconds())) {
      out.println("        A race ends the nearer to the first figure, the more its cells differ.");
    }
    if (largest != null) {
      out.printf(
          "Memory: up to %s MB per run (%s); a heap of %s MB for %s at once.%n",
          Amounts.digits(runBytes / (double) (1 << 20), 3),
          largest,
          Numbers.grouped(Memory.heapNeeded(runBytes, cores) >> 20),
          cores);
    }
    if (tooLarge > 0) {
      out.printf(
          "Warning: the time leaves out %s too large to try in this heap (see JUMPSWEEP_JAVA_OPTS).%n",
          counted(tooLarge, "cell"));
    }
    warn(
        "runs are likely to meet max_evaluations in",
        forecasts.stream().filter(one -> one.shareAtBudget() >= WORTH_A_WARNING),
        Forecast::shareAtBudget,
        one -> "about %s %% of runs".formatted(Math.round(100 * one.shareAtBudget())),
        out);
    warn(
        "work was left unfinished in the pilot, so the time is rough and the budget or work limit may be met in",
        forecasts.stream().filter(Forecast::isRough),
        Forecast::mostSeconds,
        one ->
            one.unfinished()
                + (Double.isFinite(one.mostSeconds())
                    ? ", %s %s core-hours"
                        .formatted(
                            one.mostSeconds() > one.leastSeconds() ? "up to" : "about",
                            hours(one.mostSeconds()))
                    : ""),
        out);
  }

  private static String hours(double seconds) {
    return Amounts.digits(seconds / 3600, 2);
  }

  private String span(DoubleFunction<String> format) {
    String least = format.apply(total(Forecast::leastSeconds));
    if (!Double.isFinite(total(Forecast::mostSeconds))) {
      return "at least " + least;
    }
    String most = format.apply(total(Forecast::mostSeconds));
    return least.equals(most) ? "about " + least : least + " to " + most;
  }

  private static void warn(
      String heading,
      Stream<Forecast> some,
      ToDoubleFunction<Forecast> weight,
      Function<Forecast, String> detail,
      PrintWriter out) {
    List<Forecast> cells = some.sorted(Comparator.comparingDouble(weight).reversed()).toList();
    if (!cells.isEmpty()) {
      out.println("Warning: " + heading + " " + counted(cells.size(), "cell") + ":");
      cells.stream()
          .limit(LISTED)
          .forEach(each -> out.println("  " + each.cell() + ": " + detail.apply(each)));
      if (cells.size() > LISTED) {
        out.println("  and " + (cells.size() - LISTED) + " more");
      }
    }
  }
}
