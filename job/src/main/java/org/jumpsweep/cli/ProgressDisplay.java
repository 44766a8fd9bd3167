package org.jumpsweep.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sweep.LongRun;
import org.jumpsweep.sweep.Progress;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.RunCounts;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;

/** What a sweep says while it runs: a bar on a terminal, plain lines anywhere else. */
final class ProgressDisplay {
  /** Narrower than a terminal's usual 80 columns: a line that wraps cannot be redrawn. */
  private static final int WIDTH = 79;

  private static final int MAX_BAR = 24;
  private static final int MOST_NAMED = 3;
  private static final double RATE_WINDOW_SECONDS = 15;

  /** A batch takes about this long at most, so a forecast is no finer. */
  private static final double SLACK_SECONDS = 6;

  enum Layout {
    BAR,
    LINES
  }

  private final PrintWriter err;
  private final Layout layout;
  private final Deque<Progress> recent = new ArrayDeque<>();
  private double nextSeconds;
  private double kernelSeconds;
  private double lastResultSeconds;
  private int drawn;
  private long runsBefore;
  private long estimatesBefore;

  ProgressDisplay(PrintWriter err, Layout layout) {
    this.err = err;
    this.layout = layout;
    nextSeconds = layout == Layout.BAR ? 0 : 2.5;
  }

  /** Java cannot ask whether stderr is a terminal, so the launcher tells. */
  static ProgressDisplay on(PrintWriter err) {
    boolean hasBar = "yes".equals(System.getenv("JUMPSWEEP_BAR"));
    return new ProgressDisplay(err, hasBar ? Layout.BAR : Layout.LINES);
  }

  /** Says what the sweep is about to do. */
  synchronized void opening(Ledger ledger, String folder) {
    RunCounts runs = ledger.runs();
    long estimates = ledger.estimates(EstimateState.MISSING);
    runsBefore = runs.done();
    estimatesBefore = ledger.estimatesAsked() - estimates;
    String stored = work(runsBefore, estimatesBefore);
    if (ledger.isComplete()) {
      notice("Nothing to run: %s has all %s.".formatted(folder, stored));
      return;
    }
    notice(
        "Making %s in %s%s%s."
            .formatted(
                (ledger.openCells().isEmpty() ? "" : "at least ") + work(runs.missing(), estimates),
                folder,
                runsBefore + estimatesBefore > 0 ? "; " + stored + " already done" : "",
                runs.outdated() > 0
                    ? "; %s replaced for a larger budget or a recording"
                        .formatted(Numbers.counted(runs.outdated(), "stored run"))
                    : ""));
  }

  synchronized void show(Progress progress) {
    progress.news().forEach(this::notice);
    if (progress.kernelSeconds() != kernelSeconds) {
      kernelSeconds = progress.kernelSeconds();
      lastResultSeconds = progress.seconds();
    }
    if (progress.seconds() < nextSeconds) {
      return;
    }
    nextSeconds = progress.seconds() + pauseSeconds(progress.seconds());
    String text = describe(progress, rate(progress));
    int room = layout == Layout.BAR ? Math.min(MAX_BAR, WIDTH - text.length() - 3) : 0;
    status(bar(progress, room) + text);
  }

  /** Lines thin out to one a minute, to keep the log of long work short. */
  double pauseSeconds(double elapsed) {
    return layout == Layout.BAR ? 0.2 : Math.min(60, Math.max(2, elapsed / 5));
  }

  /** Shows a line that the next one replaces on a terminal. */
  synchronized void status(String line) {
    if (layout == Layout.LINES) {
      err.println(Terminal.printable(line));
    } else {
      draw(Terminal.printable(line));
    }
    err.flush();
  }

  /** Takes that line off a terminal. */
  synchronized void erase() {
    if (drawn > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
  }

  /** Says what the sweep did. */
  synchronized void closing(Progress end) {
    notice(
        "Made %s in %s on %s: %s%s %% of core time in the kernel."
            .formatted(
                work(end.runsDone() - runsBefore, end.estimatesDone() - estimatesBefore),
                Amounts.duration(end.seconds()),
                Numbers.counted(end.slots(), "core"),
                end.runsTotal() > 0
                    ? Amounts.compact(end.evaluations() / end.seconds()) + " evaluations/s, "
                    : "",
                (int) (100 * end.kernelSeconds() / (end.slots() * end.seconds()))));
  }

  /** Prints a line of its own, above the bar. */
  synchronized void notice(String message) {
    erase();
    err.println(Terminal.printableLines(message));
    err.flush();
  }

  private void draw(String line) {
    String fitted = line.substring(0, Math.min(line.length(), WIDTH));
    err.print("\r" + fitted + " ".repeat(Math.max(0, drawn - fitted.length())));
    drawn = fitted.length();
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

  private String describe(Progress progress, double rate) {
    List<String> parts = new ArrayList<>();
    if (progress.runsTotal() > 0) {
      parts.add(fraction(progress.runsDone(), progress.runsTotal()) + " runs");
    }
    List<Cell> open = progress.openCells();
    if (!open.isEmpty()) {
      boolean areNamed = layout == Layout.LINES && open.size() <= MOST_NAMED;
      parts.add(
          Numbers.counted(open.size(), "cell")
              + " open"
              + (areNamed
                  ? open.stream().map(Cell::toString).collect(joining("; ", " (", ")"))
                  : ""));
    }
    if (progress.estimatesTotal() > 0) {
      parts.add(fraction(progress.estimatesDone(), progress.estimatesTotal()) + " estimates");
    }
    if (!progress.trouble().isEmpty()) {
      parts.add(progress.trouble());
      return String.join(", ", parts);
    }
    // A run on another machine tells its evaluations only when it ends.
    if (rate > 0) {
      parts.add(Amounts.compact(rate) + " evaluations/s");
    }
    Optional<String> left = timeLeft(progress);
    if (rate <= 0 || left.isEmpty()) {
      parts.add(signOfLife(progress));
    }
    parts.add(left.orElse("time left unknown"));
    return String.join(", ", parts);
  }

  private static String signOfLife(Progress progress) {
    DoubleSummaryStatistics runs =
        progress.longRuns().stream()
            .mapToDouble(LongRun::seconds)
            .filter(seconds -> seconds > 0)
            .summaryStatistics();
    if (runs.getCount() == 0) {
      return Amounts.duration(Math.rint(progress.seconds())) + " so far";
    }
    return "%s running for %s%s"
        .formatted(
            runs.getCount(),
            runs.getCount() > 1 ? "up to " : "",
            Amounts.duration(Math.rint(runs.getMax())));
  }

  /** The forecast, where it has a basis. */
  private Optional<String> timeLeft(Progress progress) {
    if (progress.secondsLeft().isEmpty()) {
      return Optional.empty();
    }
    double left = progress.secondsLeft().getAsDouble();
    // All should have ended by now, so what is under way costs more than what was measured.
    boolean overdue = progress.seconds() - lastResultSeconds > left + SLACK_SECONDS;
    // It covers only the work of known cost, such as an estimate's present round.
    boolean saysLittle =
        progress.mayTakeLonger() && left < Math.max(SLACK_SECONDS, progress.seconds() / 10);
    return overdue || saysLittle
        ? Optional.empty()
        : Optional.of(
            Amounts.duration(Math.ceil(left))
                + (progress.mayTakeLonger() ? " or more left" : " left"));
  }

  private static String bar(Progress progress, int width) {
    if (width < 5) {
      return "";
    }
    long done = progress.runsDone() + progress.estimatesDone();
    int filled = (int) (width * done / (progress.runsTotal() + progress.estimatesTotal()));
    return "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] ";
  }

  private static String fraction(long done, long total) {
    return Numbers.grouped(done) + "/" + Numbers.grouped(total);
  }

  private static String work(long runs, long estimates) {
    if (estimates == 0) {
      return Numbers.counted(runs, "run");
    }
    return (runs > 0 ? Numbers.counted(runs, "run") + " and " : "")
        + Numbers.counted(estimates, "estimate");
  }
}
