package org.jumpsweep.estimate.chunks;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jumpsweep.kernel.Heartbeat;

/** Chunks of an estimate that may be computed in any order, and anywhere. */
public final class Round implements Serializable {
  private static final long serialVersionUID = 1;

  /** An experiment's cost, and its result unless it met its limit. */
  public record Chunk(int index, long steps, Optional<double[]> result) {}

  private final Experiment experiment;
  private final List<Integer> indices;
  private final long stepsPerChunk;

  /** It stays with the estimator, while copies of the round go to the executors. */
  private final transient Consumer<Chunk> receiver;

  public Round(
      Experiment experiment, List<Integer> indices, long stepsPerChunk, Consumer<Chunk> receiver) {
    this.experiment = experiment;
    this.indices = List.copyOf(indices);
    this.stepsPerChunk = stepsPerChunk;
    this.receiver = receiver;
  }

  public int size() {
    return indices.size();
  }

  /** The chunk at a position from 0 on, packed as its result's numbers and then its steps. */
  public double[] compute(int position, Heartbeat heartbeat) {
    Work work = new Work(stepsPerChunk, heartbeat);
    double[] numbers;
    try {
      numbers = experiment.perform(Experiment.firstSeed(indices.get(position)), work);
    } catch (Work.LimitMet cutOff) {
      numbers = new double[0];
    }
    double[] packed = Arrays.copyOf(numbers, numbers.length + 1);
    packed[numbers.length] = (double) work.steps();
    return packed;
  }

  /** Hands a computed chunk to the estimator, and returns its steps. Call it in order. */
  public long deliver(int position, double[] packed) {
    double[] numbers = Arrays.copyOf(packed, packed.length - 1);
    long steps = (long) packed[numbers.length];
    Optional<double[]> result = numbers.length == 0 ? Optional.empty() : Optional.of(numbers);
    receiver.accept(new Chunk(indices.get(position), steps, result));
    return steps;
  }
}
