package org.jumpsweep.sweep.pilot;

import java.util.List;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimator;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.WaitingTimes;
import org.jumpsweep.sweep.plugin.Watchdog;

/** A cell's work for a limited time on one thread, to see what it costs. Nothing is stored. */
final class TimedWork {
  /** Gives the mean of exponential runtimes to about 3 %. */
  private static final int ENOUGH_RUNS = 1000;

  /** Longer than any time limit, so that a plug-in that is only slow meets its time limit first. */
  private static final double PATIENCE_SECONDS = 10;

  /** Runs, or estimates, that came to their end. */
  long finished;

  long solved;
  double seconds;
  final WaitingTimes waits = new WaitingTimes();

  /** Evaluations or steps, those of the piece that was cut off included. */
  double work;

  private long workOfPiece;
  private final long deadline;

  private static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    TimeIsUp() {
      super(null, null, false, false);
    }
  }

  private TimedWork(double limitSeconds) {
    deadline = System.nanoTime() + (long) (limitSeconds * 1e9);
  }

  /** Runs the first seeds of these sets, as many as fit the time. */
  static TimedWork ofRuns(Cell cell, List<RunSet> sets, double limitSeconds) {
    return Watchdog.watch(
        cell,
        PATIENCE_SECONDS,
        dog -> {
          TimedWork timed = new TimedWork(limitSeconds);
          return timed.timed(() -> sets.forEach(set -> timed.run(dog, set)));
        });
  }

  private void run(Watchdog dog, RunSet set) {
    for (long i = 0; i < set.seeds().count() && finished < ENOUGH_RUNS; i++) {
      Outcome outcome =
          dog.run(set.seeds().get(i), set.maxEvaluations(), set.probes(), clock()).outcome();
      finished++;
      int done = outcome.solved() ? 1 : 0;
      solved += done;
      waits.add(outcome.evaluations(), done, 1 - done);
      endPiece(outcome.evaluations());
    }
  }

  /** Works on the estimate, to its end if that fits the time. */
  static TimedWork ofEstimate(Cell cell, EstimateRequest request, double limitSeconds) {
    Estimator estimator = Estimators.choose(cell, request);
    TimedWork timed = new TimedWork(limitSeconds);
    return timed.timed(
        () -> {
          long steps = estimator.complete(request, timed.clock()).steps();
          timed.finished++;
          timed.endPiece(steps);
        });
  }

  private TimedWork timed(Runnable body) {
    long start = System.nanoTime();
    try {
      body.run();
    } catch (TimeIsUp e) {
      work += (double) workOfPiece;
    }
    seconds = (System.nanoTime() - start) / 1e9;
    return this;
  }

  private Heartbeat clock() {
    return done -> {
      workOfPiece = done;
      checkTime();
    };
  }

  private void endPiece(long done) {
    work += (double) done;
    workOfPiece = 0;
    checkTime();
  }

  private void checkTime() {
    if (System.nanoTime() - deadline > 0) {
      throw new TimeIsUp();
    }
  }
}
