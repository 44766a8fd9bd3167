package org.jumpsweep.sweep.pilot;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jumpsweep.config.Config;
import org.jumpsweep.sweep.Memory;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;

/** {@code plan --pilot}: what a config will cost, from a few seconds of timed runs. */
public final class Pilot {
  private static final Duration TIME = Duration.ofSeconds(4);
  private static final double WORTH_A_WARNING = 0.05;
  private static final int LISTED = 10;

  private Pilot() {}

  public static void print(Config config, PrintWriter out) {
    out.flush();
    print(PilotStudy.of(config.cells(), TIME), out);
  }

  static void print(PilotStudy study, PrintWriter out) {
    int cores = Runtime.getRuntime().availableProcessors();
    int fitting = study.cells() - study.tooLarge();
    out.println(
        study.tried() < fitting
            ? "Pilot on a random %s of %s; a few slow cells may have been missed."
                .formatted(study.tried(), Numbers.counted(fitting, "cell"))
            : "Pilot on %s.".formatted(Numbers.counted(fitting, "cell")));
    if (study.tried() > 0) {
      out.println(
          "Time:   %s core-hours in the kernel, or %s on this machine's %s."
              .formatted(
                  span(study, seconds -> Amounts.digits(seconds / 3600, 2)),
                  span(study, seconds -> Amounts.duration(seconds / cores)),
                  Numbers.counted(cores, "core")));
    }
    if (study.forecasts().stream()
        .anyMatch(one -> !one.isOpen() && one.mostSeconds() > one.leastSeconds())) {
      out.println("        A race ends the nearer to the first figure, the more its cells differ.");
    }
    study
        .largest()
        .ifPresent(
            cell ->
                out.println(
                    "Memory: up to %s MB per run (%s); a heap of %s MB for %s at once."
                        .formatted(
                            Amounts.digits(study.runBytes() / (double) (1 << 20), 3),
                            cell,
                            Numbers.grouped(Memory.heapNeeded(study.runBytes(), cores) >> 20),
                            cores)));
    if (study.tooLarge() > 0) {
      out.println(
          "Warning: the time leaves out %s too large to try in this heap (see JUMPSWEEP_JAVA_OPTS)."
              .formatted(Numbers.counted(study.tooLarge(), "cell")));
    }
    list(
        "Warning: runs are likely to meet max_evaluations in",
        study.forecasts().stream()
            .filter(p -> p.shareAtBudget().orElse(0) >= WORTH_A_WARNING)
            .sorted(Comparator.comparingDouble(p -> -p.shareAtBudget().orElseThrow()))
            .toList(),
        p -> "about %s %% of runs".formatted(Math.round(100 * p.shareAtBudget().orElseThrow())),
        out);
    list(
        "Warning: nothing finished in the pilot, so the budget or work limit may be met in",
        study.forecasts().stream()
            .filter(Forecast::isOpen)
            .sorted(Comparator.comparingDouble(p -> -p.mostSeconds()))
            .toList(),
        Pilot::describeOpen,
        out);
  }

  private static String describeOpen(Forecast open) {
    String seen =
        open.isEstimate() ? "estimate unfinished after %s steps" : "unsolved after %s evaluations";
    return seen.formatted(Amounts.compact(open.timedWork()))
        + (Double.isFinite(open.mostSeconds())
            ? ", up to %s core-hours".formatted(Amounts.digits(open.mostSeconds() / 3600, 2))
            : "");
  }

  private static String span(PilotStudy study, Function<Double, String> format) {
    String least = format.apply(study.leastSeconds());
    if (!Double.isFinite(study.mostSeconds())) {
      return "at least " + least;
    }
    String most = format.apply(study.mostSeconds());
    return least.equals(most) ? "about " + least : least + " to " + most;
  }

  private static void list(
      String heading, List<Forecast> cells, Function<Forecast, String> detail, PrintWriter out) {
    if (!cells.isEmpty()) {
      out.println(heading + " " + Numbers.counted(cells.size(), "cell") + ":");
      cells.stream()
          .limit(LISTED)
          .forEach(each -> out.println("  " + each.cell() + ": " + detail.apply(each)));
      if (cells.size() > LISTED) {
        out.println("  and " + (cells.size() - LISTED) + " more");
      }
    }
  }
}
