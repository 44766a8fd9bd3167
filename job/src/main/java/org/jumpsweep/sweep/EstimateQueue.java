package org.jumpsweep.sweep;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimator;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Checkpoint;
import org.jumpsweep.store.EstimateRecord;

/** One cell's estimate, round by round. Saved chunks are replayed through the same rounds. */
final class EstimateQueue extends WorkQueue {
  private final Cell cell;
  private final EstimateRequest request;
  private final Estimator estimator;
  private final Outbox outbox;

  /** The packed chunks, numbered through all rounds. */
  private final Map<Integer, double[]> known = new HashMap<>();

  private @Nullable Round round;
  private int roundStart;
  private double totalSeconds;
  private double savedSeconds;

  EstimateQueue(
      int order, Cell cell, EstimateRequest request, Optional<Checkpoint> saved, Outbox outbox) {
    super(order);
    this.outbox = outbox;
    this.cell = cell;
    this.request = request;
    estimator = Estimators.choose(cell, request);
    saved.ifPresent(checkpoint -> known.putAll(checkpoint.chunks()));
    totalSeconds = saved.map(Checkpoint::seconds).orElse(0.0);
    savedSeconds = totalSeconds;
    advance();
  }

  @Override
  void deliver(Slice slice, Batch.Output made) {
    ByteBuffer in = ByteBuffer.wrap(made.bytes);
    for (int unit = 0; unit < made.units; unit++) {
      double[] chunk = new double[in.getInt()];
      Arrays.setAll(chunk, i -> in.getDouble());
      known.put((int) slice.ids[unit], chunk);
    }
    totalSeconds += made.seconds;
    outbox.noteProgress(this, totalSeconds - savedSeconds);
    advance();
  }

  /** The loop of {@link Estimator#complete}, which pauses while chunks are out as tasks. */
  private void advance() {
    while (waiting + inFlight == 0) {
      for (int i = 0; round != null && i < round.size(); i++) {
        round.deliver(i, requireNonNull(known.get(roundStart++)));
      }
      round = estimator.nextRound(request).orElse(null);
      if (round == null) {
        Estimate result = estimator.result(request);
        outbox.addEstimate(
            this,
            new EstimateRecord(cell, result, totalSeconds, request.relError(), request.maxSteps()));
        return;
      }
      LongStream ids = LongStream.range(roundStart, (long) roundStart + round.size());
      long[] lacking = ids.filter(id -> !known.containsKey((int) id)).toArray();
      push(new Units.OfChunks(cell, round, roundStart), LongStream.of(lacking));
      waiting = lacking.length;
    }
  }

  /** The chunks so far, which from now on count as saved. */
  Checkpoint checkpoint() {
    savedSeconds = totalSeconds;
    return new Checkpoint(cell, request, Map.copyOf(known), totalSeconds);
  }
}
