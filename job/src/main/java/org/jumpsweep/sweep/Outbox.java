package org.jumpsweep.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.RunRecord;

/** Publishes the results that have reached the driver, in the background, and counts them. */
final class Outbox {
  /** So many rows are published at once, however new they are. */
  private static final long MOST_ROWS = 500_000;

  private final Pace pace;
  private final Consumer<Publication> store;
  private CompletableFuture<Void> publishing = CompletableFuture.completedFuture(null);

  // What waits. The runs are decoded a packet at a time, as they are written.
  private final List<Supplier<Stream<RunRecord>>> packets = new ArrayList<>();
  private final List<EstimateRecord> estimates = new ArrayList<>();
  private final Set<EstimateQueue> worthSaving = new LinkedHashSet<>();
  private long rows;
  private long oldest;

  long runsMade;
  long estimatesMade;
  double evaluations;

  Outbox(Pace pace, Consumer<Publication> store) {
    this.pace = pace;
    this.store = store;
  }

  void addRuns(Batch.Output made, Supplier<Stream<RunRecord>> decoded) {
    arrive(made.rows);
    packets.add(decoded);
    runsMade += made.units;
    evaluations += made.evaluations;
  }

  void noteProgress(EstimateQueue queue, double unsavedSeconds) {
    if (unsavedSeconds >= pace.checkpointSeconds()) {
      arrive(0);
      worthSaving.add(queue);
    }
  }

  void addEstimate(EstimateQueue queue, EstimateRecord record) {
    arrive(1);
    worthSaving.remove(queue);
    estimates.add(record);
    estimatesMade++;
  }

  private void arrive(long moreRows) {
    oldest = isEmpty() ? System.nanoTime() : oldest;
    rows += moreRows;
  }

  private boolean isEmpty() {
    return rows == 0 && worthSaving.isEmpty();
  }

  /** Whether tasks outrun the storage, so that no more should start. */
  boolean isFull() {
    return rows >= MOST_ROWS;
  }

  /** Begins a publication if one is due and none is under way. Throws if the last has failed. */
  void publishIfDue() {
    if (publishing.isDone()) {
      awaitPublishing();
      if (isFull() || (!isEmpty() && (System.nanoTime() - oldest) / 1e9 >= pace.publishSeconds())) {
        Publication taken = drain();
        publishing =
            CompletableFuture.runAsync(() -> store.accept(taken), Dispatcher::inBackground);
      }
    }
  }

  /** Returns once all is stored. */
  void flush() {
    awaitPublishing();
    if (!isEmpty()) {
      store.accept(drain());
    }
  }

  private void awaitPublishing() {
    try {
      publishing.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private Publication drain() {
    var taken = List.copyOf(packets);
    Publication publication =
        new Publication(
            () -> taken.stream().flatMap(Supplier::get).iterator(),
            List.copyOf(estimates),
            worthSaving.stream().map(EstimateQueue::checkpoint).toList());
    packets.clear();
    estimates.clear();
    worthSaving.clear();
    rows = 0;
    return publication;
  }
}
