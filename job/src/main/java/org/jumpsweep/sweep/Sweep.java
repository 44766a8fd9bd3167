package org.jumpsweep.sweep;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.RunCounts;

/** Makes what a ledger lacks. Tasks only compute; the driver alone publishes, in the background. */
public final class Sweep {
  private static final Duration TICK = Duration.ofMillis(100);

  /** How long a stopping sweep waits for tasks to hand in what they have. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  /** Costs seen before the JIT has done its work would give a wrong time left. */
  private static final double WARM_UP_SECONDS = 2;

  private final JavaSparkContext spark;
  private final FolderWriter writer;
  private final Ledger ledger;
  private final RunCounts runsBefore;
  private final long estimatesAsked;
  private final long estimatesBefore;
  private final Outbox outbox;
  private final Backlog backlog;
  private final Scheduler scheduler;
  private final long start = System.nanoTime();
  private CompletableFuture<Void> publishing = CompletableFuture.completedFuture(null);
  private int slots = 1;
  private Reading older = new Reading(0, 0);
  private Reading newer = older;

  /** The kernel time that had been spent at one moment of the sweep. */
  private record Reading(double seconds, double kernelSeconds) {}

  /** A sweep into a folder that has been scanned into this ledger, and followed. */
  public Sweep(JavaSparkContext spark, Ledger ledger, FolderWriter writer) {
    this(spark, ledger, writer, Pace.DEFAULT);
  }

  Sweep(JavaSparkContext spark, Ledger ledger, FolderWriter writer, Pace pace) {
    this.spark = spark;
    this.writer = writer;
    this.ledger = ledger;
    runsBefore = ledger.runs();
    estimatesAsked = ledger.estimatesAsked();
    estimatesBefore = estimatesAsked - ledger.estimates(EstimateState.MISSING);
    outbox = new Outbox(pace);
    backlog = new Backlog(ledger, writer::checkpoint, outbox);
    scheduler = new Scheduler(backlog);
  }

  /**
   * Sweeps until all is done or {@code stop} says so. Finished work is stored before this returns,
   * and before it throws for a failed task or an interrupt.
   */
  public Progress run(Consumer<Progress> listener, BooleanSupplier stop)
      throws InterruptedException {
    try (LocalLink link = LocalLink.open();
        ExecutorWatch watch = ExecutorWatch.open(spark)) {
      boolean interrupted;
      try (Dispatcher dispatcher = new Dispatcher(spark, link)) {
        try {
          while (!stop.getAsBoolean() && step(dispatcher)) {
            listener.accept(progress(link, watch));
          }
        } finally {
          link.stopping = true;
          collect(dispatcher);
        }
      } finally {
        // An interrupted thread cannot write: Java closes the file.
        interrupted = Thread.interrupted();
        awaitPublishing();
        if (!outbox.isEmpty()) {
          writer.publish(outbox.drain());
        }
      }
      if (interrupted) {
        throw new InterruptedException();
      }
      return progress(link, watch);
    }
  }

  /**
   * A line for each cell whose runs or estimate have thrown so far, in the config's order. They do
   * not end the sweep. Ask in the thread that runs it.
   */
  public Stream<String> failures() {
    return scheduler.failures();
  }

  private boolean step(Dispatcher dispatcher) throws InterruptedException {
    dispatcher.check();
    if (publishing.isDone()) {
      awaitPublishing();
      if (outbox.isDue()) {
        Publication publication = outbox.drain();
        publishing =
            CompletableFuture.runAsync(
                () -> writer.publish(publication),
                task -> daemon("jumpsweep-publisher").newThread(task).start());
      }
    }
    if (!outbox.isFull()) {
      slots = Dispatcher.slots(spark);
      dispatcher.submit(scheduler.fill(slots));
      if (scheduler.inFlight() == 0) {
        return false;
      }
    }
    dispatcher.poll(TICK).forEach(scheduler::finish);
    return true;
  }

  private void collect(Dispatcher dispatcher) throws InterruptedException {
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (scheduler.inFlight() > 0 && System.nanoTime() - deadline < 0) {
      dispatcher.poll(TICK).forEach(scheduler::finish);
    }
  }

  private void awaitPublishing() {
    try {
      publishing.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private Progress progress(LocalLink link, ExecutorWatch watch) {
    double seconds = (System.nanoTime() - start) / 1e9;
    double kernelSeconds = scheduler.kernelSeconds;
    long estimatesDone = estimatesBefore + outbox.estimatesMade;
    List<Cell> open = ledger.openCells();
    return new Progress(
        runsBefore.done() + outbox.runsMade,
        runsBefore.total() + backlog.addedRuns,
        open,
        estimatesDone,
        estimatesAsked,
        seconds,
        Math.max(outbox.evaluations, link.evaluations.sum()),
        kernelSeconds,
        slots,
        seconds > WARM_UP_SECONDS && backlog.measuredSeconds() > 1e-6
            ? OptionalDouble.of(backlog.expectedSeconds() / busySlots(seconds, kernelSeconds))
            : OptionalDouble.empty(),
        !backlog.isAllMeasured() || estimatesDone < estimatesAsked || !open.isEmpty(),
        scheduler.longRuns(link, watch),
        watch.trouble(),
        watch.news(scheduler::describe));
  }

  /** Tiny runs are limited by storage, so the time left goes by the later part of the sweep. */
  private double busySlots(double seconds, double kernelSeconds) {
    if (seconds > 1.5 * newer.seconds() + 1) {
      older = newer;
      newer = new Reading(seconds, kernelSeconds);
    }
    // Runs that are under way have not been counted yet.
    double busy = kernelSeconds - older.kernelSeconds() + slots * scheduler.longestUnitSeconds;
    return Math.min(slots, busy / (seconds - older.seconds()));
  }

  static ThreadFactory daemon(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
