package org.jumpsweep.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.FolderWriter.Publication;

/** Results that have reached the driver and wait to be published, and a count of all so far. */
final class Outbox {
  private final Pace pace;
  private final List<EncodedRuns> packets = new ArrayList<>();
  private final List<EstimateRecord> estimates = new ArrayList<>();
  private final Set<EstimateQueue> worthSaving = new LinkedHashSet<>();
  private long rows;
  private long oldest;

  long runsMade;
  long estimatesMade;
  double evaluations;

  private record EncodedRuns(Units.OfRuns runs, Batch.Output made) {}

  Outbox(Pace pace) {
    this.pace = pace;
  }

  void addRuns(Units.OfRuns runs, Batch.Output made) {
    arrive();
    packets.add(new EncodedRuns(runs, made));
    rows += made.rows;
    runsMade += made.units;
    evaluations += made.evaluations;
  }

  void noteProgress(EstimateQueue queue) {
    if (queue.unsavedSeconds() >= pace.checkpointSeconds()) {
      arrive();
      worthSaving.add(queue);
    }
  }

  void addEstimate(EstimateQueue queue, EstimateRecord record) {
    arrive();
    worthSaving.remove(queue);
    estimates.add(record);
    rows++;
    estimatesMade++;
  }

  private void arrive() {
    if (isEmpty()) {
      oldest = System.nanoTime();
    }
  }

  boolean isEmpty() {
    return rows == 0 && worthSaving.isEmpty();
  }

  boolean isDue() {
    return isFull() || (!isEmpty() && (System.nanoTime() - oldest) / 1e9 >= pace.publishSeconds());
  }

  /** Whether tasks outrun the storage, so that no more should start. */
  boolean isFull() {
    return rows >= pace.publishRows();
  }

  /** Takes all that waits. The runs are decoded a packet at a time, as they are written. */
  Publication drain() {
    List<EncodedRuns> taken = List.copyOf(packets);
    Publication publication =
        new Publication(
            () -> taken.stream().flatMap(its -> RunCodec.read(its.made, its.runs)).iterator(),
            List.copyOf(estimates),
            worthSaving.stream().map(EstimateQueue::checkpoint).toList());
    packets.clear();
    estimates.clear();
    worthSaving.clear();
    rows = 0;
    return publication;
  }
}
