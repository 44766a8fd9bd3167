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
import java.util.function.Predicate;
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
  public static final double SECONDS = 4;
  private static final double MOST_SECONDS = 20;
  private static final int MAX_CELLS = 60;

  /** The first pass warms the JIT up, and finds the cheap cells, which leave time to the slow. */
  private static final double FIRST_PASS_SHARE = 0.25;

  /** A cell whose forecast is rough gets this long at least: it is what the sweep costs. */
  private static final double SLOW_CELL_SECONDS = 0.3;

  /**
   * A forecast that stays rough gets up to this long. An engine may take single steps for half a
   * second before it skips a wait, and neither those steps nor smaller cells show that it will.
   */
  private static final double LONG_LOOK_SECONDS = 3;

  private static final double WORTH_A_WARNING = 0.05;
  private static final int LISTED = 10;

  /** A random sample of the cells that fit this heap, if there are many. */
  private final List<CellPlan> sample = new ArrayList<>();

  private final List<Forecast> forecasts;
  private int fitting;
  private int tooLarge;
  private @Nullable Cell largest;
  private long runBytes;

  /** Tries the cells for about so many seconds in all, and longer if forecasts stay rough. */
  public Pilot(List<CellPlan> plans, double seconds) {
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

  /** A timing's forecast within a limit, and how long that took. */
  private record Tried(
      DoubleFunction<Forecast> timing, double limit, Forecast forecast, double seconds) {
    static Tried of(DoubleFunction<Forecast> timing, double limit) {
      long start = System.nanoTime();
      return new Tried(timing, limit, timing.apply(limit), (System.nanoTime() - start) / 1e9);
    }

    boolean isRough() {
      return forecast.isRough();
    }
  }

  private static List<Forecast> tryAll(List<DoubleFunction<Forecast>> timings, double seconds) {
    List<Tried> all = new ArrayList<>();
    timings.forEach(one -> all.add(Tried.of(one, seconds * FIRST_PASS_SHARE / timings.size())));
    all.sort(Comparator.comparing(Tried::isRough).thenComparingDouble(Tried::seconds));
    double left = seconds * (1 - FIRST_PASS_SHARE);
    for (int i = 0; i < all.size(); i++) {
      double share = left / (all.size() - i);
      Tried first = all.get(i);
      all.set(i, Tried.of(first.timing, Math.max(share, first.isRough() ? SLOW_CELL_SECONDS : 0)));
      left -= Math.min(share, all.get(i).seconds);
    }
    long rough = all.stream().filter(Tried::isRough).count();
    double longer =
        Math.min(LONG_LOOK_SECONDS, (MOST_SECONDS - seconds) / rough - SLOW_CELL_SECONDS);
    all.replaceAll(
        one -> one.isRough() && longer > 1.5 * one.limit ? Tried.of(one.timing, longer) : one);
    return all.stream().map(Tried::forecast).sorted(Comparator.comparing(Forecast::cell)).toList();
  }

  /** One end of the kernel time of the whole config. */
  double total(ToDoubleFunction<Forecast> seconds) {
    return forecasts.stream().mapToDouble(seconds).sum() * fitting / sample.size();
  }

  /** Prints the time and the memory. */
  public void print(PrintWriter out) {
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
        one -> one.shareAtBudget() >= WORTH_A_WARNING,
        Forecast::shareAtBudget,
        one -> "about %s %% of runs".formatted(Math.round(100 * one.shareAtBudget())),
        out);
    warn(
        "work was left unfinished in the pilot, so the time is rough and the budget or work limit may be met in",
        Forecast::isRough,
        Forecast::mostSeconds,
        Pilot::howRough,
        out);
  }

  private static String howRough(Forecast one) {
    String bound = one.mostSeconds() > one.leastSeconds() ? ", up to " : ", about ";
    return Double.isFinite(one.mostSeconds())
        ? one.unfinished() + bound + hours(one.mostSeconds()) + " core-hours"
        : one.unfinished();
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

  private void warn(
      String heading,
      Predicate<Forecast> some,
      ToDoubleFunction<Forecast> weight,
      Function<Forecast, String> detail,
      PrintWriter out) {
    List<Forecast> cells =
        forecasts.stream()
            .filter(some)
            .sorted(Comparator.comparingDouble(weight).reversed())
            .toList();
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
