package org.jumpsweep.sweep;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.LongRunNotices.LongRun;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;

/** Makes what a ledger lacks. Tasks only compute; the driver alone publishes, in the background. */
public final class Sweep {
  private static final Duration TICK = Duration.ofMillis(100);

  /** How long a stopping sweep waits for tasks to hand in what they have. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  /** Costs seen before the JIT has done its work would give a wrong time left. */
  private static final double WARM_UP_SECONDS = 2;

  private final JavaSparkContext spark;
  private final Ledger ledger;
  private final Consumer<String> notices;
  private final long runsBefore;
  private final long estimatesAsked;
  private final long estimatesBefore;
  private final Outbox outbox;
  private final Backlog backlog;
  private final Scheduler scheduler;
  private final LongRunNotices longRuns;
  private final Dispatcher dispatcher;
  private final ExecutorWatch watch;
  private final long start = System.nanoTime();
  private int slots = 1;
  private boolean toldOfFailure;
  private Reading older = new Reading(0, 0);
  private Reading newer = older;

  /** The kernel time that had been spent at one moment of the sweep. */
  private record Reading(double seconds, double kernelSeconds) {}

  /** A sweep into a folder that its writer has scanned into this ledger, which has followed it. */
  public Sweep(
      JavaSparkContext spark,
      Ledger ledger,
      ResultsFolder folder,
      FolderWriter writer,
      Pace pace,
      Consumer<String> notices) {
    this.spark = spark;
    this.ledger = ledger;
    this.notices = notices;
    runsBefore = ledger.runs().done();
    estimatesAsked = ledger.estimatesAsked();
    estimatesBefore = estimatesAsked - ledger.estimates(EstimateState.MISSING);
    outbox = new Outbox(pace, writer::publish);
    backlog = new Backlog(ledger, writer::checkpoint, outbox);
    scheduler = new Scheduler(backlog);
    longRuns = new LongRunNotices(folder, notices);
    dispatcher = new Dispatcher(spark);
    watch = ExecutorWatch.open(spark);
  }

  /**
   * Sweeps until all is done or {@code stop} says so. Finished work is stored before this returns,
   * and before it throws for a failed task or an interrupt.
   */
  public Progress run(Consumer<Progress> listener, BooleanSupplier stop)
      throws InterruptedException {
    boolean interrupted;
    try (dispatcher;
        watch) {
      try {
        while (!stop.getAsBoolean() && step()) {
          tellNews();
          listener.accept(progress());
        }
      } finally {
        collect();
      }
    } finally {
      // An interrupted thread cannot write: Java closes the file.
      interrupted = Thread.interrupted();
      outbox.flush();
      longRuns.end(outbox.runsMade == backlog.runs);
    }
    if (interrupted) {
      throw new InterruptedException();
    }
    return progress();
  }

  /** A line for each cell whose runs or estimate have thrown, in the config's order. */
  public List<String> failures() {
    return scheduler.failed.stream().map(WorkQueue::failure).toList();
  }

  private boolean step() throws InterruptedException {
    dispatcher.check();
    outbox.publishIfDue();
    if (!outbox.isFull()) {
      slots = Dispatcher.slots(spark);
      dispatcher.submit(scheduler.fill(slots));
      if (scheduler.inFlight.isEmpty()) {
        return false;
      }
    }
    dispatcher.poll(TICK).forEach(scheduler::finish);
    return true;
  }

  private void collect() throws InterruptedException {
    dispatcher.link.stopping = true;
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (!scheduler.inFlight.isEmpty() && System.nanoTime() - deadline < 0) {
      dispatcher.poll(TICK).forEach(scheduler::finish);
    }
  }

  private void tellNews() {
    // A sweep may go on for days, so its first failure is told at once.
    if (!toldOfFailure && !scheduler.failed.isEmpty()) {
      toldOfFailure = true;
      notices.accept("Warning: " + scheduler.failed.first().failure() + ". The sweep goes on.");
    }
    watch
        .news(id -> Optional.ofNullable(scheduler.inFlight.get(id)).flatMap(Batch::describe))
        .forEach(notices);
    longRuns.show(scheduler.inFlight.values().stream().flatMap(this::longRun).toList(), seconds());
  }

  /** The batch's first run, if it has been under way for long. */
  private Stream<LongRun> longRun(Batch batch) {
    if ((batch.length() != Batch.Length.SLOW && batch.length() != Batch.Length.UNKNOWN)
        || watch.longestSeconds(batch.id()) < Pace.LONG_RUN_SECONDS
        || !(batch.slices().get(0).units instanceof Units.OfRuns runs)) {
      return Stream.empty();
    }
    return Stream.of(
        new LongRun(
            runs,
            batch.slices().get(0).ids[0],
            watch.runningSeconds(batch.id()),
            watch.longestSeconds(batch.id()),
            dispatcher.link.evaluationsPerSecond.getOrDefault(batch.id(), 0.0)));
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private Progress progress() {
    long estimatesDone = estimatesBefore + outbox.estimatesMade;
    List<Cell> open = ledger.openCells();
    return new Progress(
        runsBefore + outbox.runsMade,
        runsBefore + backlog.runs,
        open,
        estimatesDone,
        estimatesAsked,
        seconds(),
        Math.max(outbox.evaluations, dispatcher.link.evaluations.sum()),
        scheduler.kernelSeconds,
        slots,
        secondsLeft(seconds()),
        backlog.unmeasuredShare() > 0 || estimatesDone < estimatesAsked || !open.isEmpty(),
        longRuns.ages(),
        watch.trouble());
  }

  /** Tiny runs are limited by storage, so the time left goes by the later part of the sweep. */
  private OptionalDouble secondsLeft(double seconds) {
    if (seconds <= WARM_UP_SECONDS || backlog.measuredSeconds() <= 1e-6) {
      return OptionalDouble.empty();
    }
    if (seconds > 1.5 * newer.seconds() + 1) {
      older = newer;
      newer = new Reading(seconds, scheduler.kernelSeconds);
    }
    // Runs that are under way have not been counted yet.
    double busy =
        scheduler.kernelSeconds - older.kernelSeconds() + slots * scheduler.longestUnitSeconds;
    double busySlots = Math.min(slots, busy / (seconds - older.seconds()));
    // Units of unknown cost are taken for average ones.
    return OptionalDouble.of(
        backlog.measuredSeconds() * (1 + backlog.unmeasuredShare()) / busySlots);
  }
}
