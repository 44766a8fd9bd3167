package org.jumpsweep.cli;

import static org.apache.commons.lang3.StringUtils.join;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sweep.Progress;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.RunCounts;
import org.jumpsweep.text.Amounts;

/** What a sweep says while it runs: a bar on a terminal, plain lines anywhere else. */
final class ProgressDisplay {
  private static final int MAX_BAR = 24;
  private static final int MOST_NAMED = 3;
  private static final double RATE_WINDOW_SECONDS = 15;

  /** A batch takes about this long at most, so a forecast is no finer. */
  private static final double SLACK_SECONDS = 6;

  private final Screen screen;
  private final boolean hasBar;
  private final Deque<Progress> recent = new ArrayDeque<>();
  private double nextSeconds;
  private double kernelSeconds;
  private double lastResultSeconds;
  private long runsBefore;
  private long estimatesBefore;

  ProgressDisplay(Screen screen) {
    this.screen = screen;
    hasBar = screen.layout == Screen.Layout.BAR;
    nextSeconds = hasBar ? 0 : 2.5;
  }

  /** What the sweep is about to do. */
  String opening(Ledger ledger, String folder) {
    RunCounts runs = ledger.runs();
    long estimates = ledger.estimates(EstimateState.MISSING);
    runsBefore = runs.done();
    estimatesBefore = ledger.estimatesAsked() - estimates;
    String stored = work(runsBefore, estimatesBefore);
    if (ledger.isComplete()) {
      return "Nothing to run: %s has all %s.".formatted(folder, stored);
    }
    String replaced = "; %s replaced for a larger budget or a recording";
    return (ledger.openCells().isEmpty() ? "Making " : "Making at least ")
        + (work(runs.missing(), estimates) + " in " + folder)
        + (runsBefore + estimatesBefore > 0 ? "; " + stored + " already done" : "")
        + (runs.outdated() > 0 ? replaced.formatted(counted(runs.outdated(), "stored run")) : "")
        + ".";
  }

  /** What the sweep did. */
  String closing(Progress end) {
    String rate = Amounts.compact(end.evaluations() / end.seconds()) + " evaluations/s, ";
    return "Made %s in %s on %s: %s%s %% of core time in the kernel."
        .formatted(
            work(end.runsDone() - runsBefore, end.estimatesDone() - estimatesBefore),
            Amounts.duration(end.seconds()),
            counted(end.slots(), "core"),
            end.runsTotal() > 0 ? rate : "",
            (int) (100 * end.kernelSeconds() / (end.slots() * end.seconds())));
  }

  private static String work(long runs, long estimates) {
    return estimates == 0
        ? counted(runs, "run")
        : (runs > 0 ? counted(runs, "run") + " and " : "") + counted(estimates, "estimate");
  }

  void show(Progress now) {
    if (now.kernelSeconds() != kernelSeconds) {
      kernelSeconds = now.kernelSeconds();
      lastResultSeconds = now.seconds();
    }
    if (now.seconds() >= nextSeconds) {
      nextSeconds = now.seconds() + screen.pauseSeconds(now.seconds());
      String text = describe(now, rate(now));
      int room = Math.min(MAX_BAR, Screen.WIDTH - text.length() - 3);
      screen.status(hasBar && room >= 5 ? bar(now, room) + text : text);
    }
  }

  private static String bar(Progress now, int width) {
    long done = now.runsDone() + now.estimatesDone();
    int filled = (int) (width * done / (now.runsTotal() + now.estimatesTotal()));
    return "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] ";
  }

  /** Evaluations per second of late: cells differ by orders of magnitude. */
  private double rate(Progress now) {
    while (recent.size() > 1 && now.seconds() - recent.getFirst().seconds() > RATE_WINDOW_SECONDS) {
      recent.removeFirst();
    }
    Progress then = recent.peekFirst();
    recent.addLast(now);
    return then != null
        ? (now.evaluations() - then.evaluations()) / (now.seconds() - then.seconds())
        : now.evaluations() / Math.max(now.seconds(), 1e-3);
  }

  private String describe(Progress now, double rate) {
    StringJoiner parts = new StringJoiner(", ");
    if (now.runsTotal() > 0) {
      parts.add(grouped(now.runsDone()) + "/" + grouped(now.runsTotal()) + " runs");
    }
    List<Cell> open = now.openCells();
    if (!open.isEmpty()) {
      String names = hasBar || open.size() > MOST_NAMED ? "" : " (" + join(open, "; ") + ")";
      parts.add(counted(open.size(), "cell") + " open" + names);
    }
    if (now.estimatesTotal() > 0) {
      parts.add(grouped(now.estimatesDone()) + "/" + grouped(now.estimatesTotal()) + " estimates");
    }
    if (!now.trouble().isEmpty()) {
      return parts.add(now.trouble()).toString();
    }
    // A run on another machine tells its evaluations only when it ends.
    if (rate > 0) {
      parts.add(Amounts.compact(rate) + " evaluations/s");
    }
    Optional<String> left = timeLeft(now);
    if (rate <= 0 || left.isEmpty()) {
      parts.add(signOfLife(now));
    }
    return parts.add(left.orElse("time left unknown")).toString();
  }

  private static String signOfLife(Progress now) {
    List<Double> runs = now.longRuns();
    return runs.isEmpty()
        ? Amounts.duration(Math.rint(now.seconds())) + " so far"
        : runs.size()
            + (runs.size() > 1 ? " running for up to " : " running for ")
            + Amounts.duration(Math.rint(Collections.max(runs)));
  }

  /** The forecast, where it has a basis. */
  private Optional<String> timeLeft(Progress now) {
    double left = now.secondsLeft().orElse(0);
    // All should have ended by now, so what is under way costs more than what was measured.
    boolean overdue = now.seconds() - lastResultSeconds > left + SLACK_SECONDS;
    // It covers only the work of known cost, such as an estimate's present round.
    boolean saysLittle = now.mayTakeLonger() && left < Math.max(SLACK_SECONDS, now.seconds() / 10);
    String words = now.mayTakeLonger() ? " or more left" : " left";
    return now.secondsLeft().isEmpty() || overdue || saysLittle
        ? Optional.empty()
        : Optional.of(Amounts.duration(Math.ceil(left)) + words);
  }
}
