package org.jumpsweep.estimate.chunks;

import java.util.Arrays;
import java.util.List;
import org.jumpsweep.kernel.Heartbeat;

/** For a method with several kinds of work: a round whose chunks end with the label of theirs. */
public record LabelledRound(int label, Round round) implements Round {
  @Override
  public int size() {
    return round.size();
  }

  @Override
  public double[] compute(int position, Heartbeat heartbeat) {
    double[] chunk = round.compute(position, heartbeat);
    double[] labelled = Arrays.copyOf(chunk, chunk.length + 1);
    labelled[chunk.length] = label;
    return labelled;
  }

  /** The chunks with this label, as they were before they got it. */
  public static List<double[]> select(int label, List<double[]> chunks) {
    return chunks.stream()
        .filter(chunk -> chunk[chunk.length - 1] == label)
        .map(chunk -> Arrays.copyOf(chunk, chunk.length - 1))
        .toList();
  }
}
