package org.jumpsweep.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.Amounts;
import org.jumpsweep.text.Terminal;

/**
 * A command's stderr: notices, and a status line that is redrawn on a terminal. It also shows that
 * the work before and after a sweep goes on, once a phase of it has proved long.
 */
final class Screen {
  /** Narrower than a terminal's usual 80 columns: a line that wraps cannot be redrawn. */
  static final int WIDTH = 79;

  enum Layout {
    BAR,
    LINES
  }

  final Layout layout;
  private final PrintWriter err;
  private final Duration quiet;
  private int drawn;

  /** Counts the phases that have ended, so that a tick knows whether its own still lasts. */
  private int ended;

  Screen(PrintWriter err, Layout layout, Duration quiet) {
    this.err = err;
    this.layout = layout;
    this.quiet = quiet;
  }

  /** Java cannot ask whether stderr is a terminal, so the launcher tells. */
  static Screen on(PrintWriter err) {
    boolean hasBar = "yes".equals(System.getenv("JUMPSWEEP_BAR"));
    return new Screen(err, hasBar ? Layout.BAR : Layout.LINES, Duration.ofSeconds(5));
  }

  /** Prints a line of its own, above the status. */
  synchronized void notice(String message) {
    erase();
    err.println(Terminal.printableLines(message));
    err.flush();
  }

  /** Shows a line that the next one replaces on a terminal. */
  synchronized void status(String line) {
    if (layout == Layout.LINES) {
      err.println(Terminal.printable(line));
    } else {
      String fitted = StringUtils.left(Terminal.printable(line), WIDTH);
      err.print("\r" + StringUtils.rightPad(fitted, drawn));
      drawn = fitted.length();
    }
    err.flush();
  }

  private void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** Lines thin out to one a minute, to keep the log of long work short. */
  double pauseSeconds(double elapsed) {
    return layout == Layout.BAR ? 0.2 : Math.min(60, Math.max(2, elapsed / 5));
  }

  /** Ends the last phase, and begins one with this name. */
  void begin(String name) {
    begin(name, null);
  }

  /** The same for a phase whose work Spark does. */
  synchronized void begin(String name, @Nullable SparkSession spark) {
    end();
    tick(ended, System.nanoTime(), quiet.toMillis(), name, spark);
  }

  synchronized void end() {
    ended++;
    erase();
  }

  private void tick(int phase, long start, long millis, String name, @Nullable SparkSession spark) {
    // The common pool may be busy with the very work that is to be shown.
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> showPhase(phase, start, name, spark));
  }

  private synchronized void showPhase(
      int phase, long start, String name, @Nullable SparkSession spark) {
    if (phase == ended) {
      double seconds = (System.nanoTime() - start) / 1e9;
      String detail = spark == null ? "" : tasks(spark.sparkContext());
      status(name + ": " + Amounts.duration(Math.rint(seconds)) + detail);
      tick(phase, start, (long) (1e3 * pauseSeconds(seconds)), name, spark);
    }
  }

  private static String tasks(SparkContext spark) {
    // The driver is among them.
    if (!spark.isLocal() && spark.statusTracker().getExecutorInfos().length <= 1) {
      return ", no executor";
    }
    int done = 0;
    int all = 0;
    for (int id : spark.statusTracker().getActiveStageIds()) {
      SparkStageInfo stage = new JavaSparkStatusTracker(spark).getStageInfo(id);
      done += stage == null ? 0 : stage.numCompletedTasks();
      all += stage == null ? 0 : stage.numTasks();
    }
    return all == 0 ? "" : ", %s/%s tasks of this step done".formatted(done, all);
  }
}
