package org.jumpsweep.sweep.pilot;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.SystemUtils;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.WaitingTimes;
import org.jumpsweep.sweep.plugin.Watchdog;

/** A cell's work for a limited time on one thread, to see what it costs. Nothing is stored. */
final class TimedWork implements Heartbeat {
  /** Longer than any time limit, so that a plug-in that is only slow meets its time limit first. */
  private static final double PATIENCE_SECONDS = 10;

  /** So many runs in the second half are a sample that needs no more. */
  private static final int MANY_RUNS = 100;

  /** Among runs with exponential times, at most one in a hundred is so far above the mean. */
  private static final double OUTLYING = 100;

  /** Runs, or estimates, that came to their end. */
  long finished;

  long solved;
  double seconds;
  final WaitingTimes waits = new WaitingTimes();

  /** Evaluations or steps, those of the piece that was cut off included. */
  double work;

  /**
   * Other processes must not bend a forecast. But a plug-in may wait, and Windows is too coarse.
   */
  private final boolean countsCpuTime;

  // Seconds: until something has finished, and from then on.
  private final double firstLimit;
  private final double limit;
  private final double start;
  private double workOfFinished;
  private double secondsOfFinished;
  private long nextLook = System.nanoTime();

  // The first half pays for tables and for the JIT, and a run's beginning is unlike its rest.
  private double halfSeconds;
  private double halfWork;
  private long halfFinished;

  private TimedWork(Cell cell, double firstLimit, double limit) {
    this.firstLimit = firstLimit;
    this.limit = limit;
    countsCpuTime = !Algorithms.isPlugin(cell.algorithm().name()) && !SystemUtils.IS_OS_WINDOWS;
    start = now();
  }

  /** Runs the first seeds of these sets, within one limit for the first run and one for all. */
  static TimedWork ofRuns(Cell cell, List<RunSet> sets, double firstLimit, double limit) {
    return of(cell, firstLimit, limit, (timed, dog) -> sets.forEach(set -> timed.run(dog, set)));
  }

  private void run(Watchdog dog, RunSet set) {
    for (long i = 0; i < set.seeds().count(); i++) {
      Outcome outcome =
          dog.run(set.seeds().get(i), set.maxEvaluations(), set.probes(), this).outcome();
      int done = outcome.solved() ? 1 : 0;
      solved += done;
      waits.add(outcome.evaluations(), done, 1 - done);
      endPiece(outcome.evaluations());
    }
  }

  /** Works on the estimate, to its end if that fits the time. */
  static TimedWork ofEstimate(Cell cell, EstimateRequest request, double limit) {
    return of(
        cell,
        limit,
        limit,
        (timed, dog) ->
            timed.endPiece(
                Estimators.choose(cell, request).complete(request, dog.hearing(timed)).steps()));
  }

  private static TimedWork of(
      Cell cell, double firstLimit, double limit, BiConsumer<TimedWork, Watchdog> body) {
    return Watchdog.watch(
        cell,
        PATIENCE_SECONDS,
        dog -> {
          TimedWork timed = new TimedWork(cell, firstLimit, limit);
          try {
            body.accept(timed, dog);
          } catch (CancellationException e) {
            // The time is up.
          }
          timed.seconds = timed.now() - timed.start;
          return timed;
        });
  }

  /** The mean time of a run, with that of one that was cut off. */
  double secondsPerRun() {
    return seconds > limit && finished - halfFinished >= MANY_RUNS
        ? (seconds - halfSeconds) / (double) (finished - halfFinished)
        : seconds / (double) finished;
  }

  /** Whether most of the time went to a run that was cut off, and is unlike the finished ones. */
  boolean hasStraggler() {
    double own = seconds - secondsOfFinished;
    return own > limit / 2 && own * (double) finished > OUTLYING * secondsOfFinished;
  }

  /** The evaluations or steps of the piece that was cut off. */
  double unfinishedWork() {
    return work - workOfFinished;
  }

  /** The time of the run that was cut off, if it went on to this budget at its latest pace. */
  double secondsToBudget(double budget) {
    return seconds - secondsOfFinished + Math.max(0, budget - unfinishedWork()) * secondsPerWork();
  }

  /** The time of an evaluation or a step, of late; infinite if none was made. */
  private double secondsPerWork() {
    return work > halfWork ? (seconds - halfSeconds) / (work - halfWork) : seconds / work;
  }

  private void endPiece(long done) {
    finished++;
    workOfFinished += (double) done;
    try {
      beat(0);
    } finally {
      secondsOfFinished = seconds;
    }
  }

  @Override
  public void beat(long done) {
    work = workOfFinished + (double) done;
    // Reading the CPU time costs as much as a tiny run.
    if (System.nanoTime() - nextLook >= 0) {
      nextLook = System.nanoTime() + 100_000;
      seconds = now() - start;
      double allowed = finished > 0 ? limit : firstLimit;
      if (seconds > allowed) {
        throw new CancellationException();
      } else if (seconds <= allowed / 2) {
        halfSeconds = seconds;
        halfWork = work;
        halfFinished = finished;
      }
    }
  }

  private double now() {
    return 1e-9
        * (double)
            (countsCpuTime
                ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                : System.nanoTime());
  }
}
