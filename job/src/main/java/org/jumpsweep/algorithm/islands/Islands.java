package org.jumpsweep.algorithm.islands;

import java.util.List;
import org.jumpsweep.algorithm.Best;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.MutationKnowledge;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;

/**
 * The single-receiver island model. In an iteration each of μ islands makes a step of the (1+1) EA,
 * and then the receiver evaluates the uniform crossover of two of them.
 */
public final class Islands extends BuiltIn {
  public Islands() {
    super(
        "islands",
        "island model",
        List.of(Axis.MU, Axis.CHI),
        ALWAYS_CROSSES,
        "island",
        "single-receiver island model");
  }

  /**
   * The islands are (1+1) EAs, which the receiver delays by one evaluation in μ + 1 at most. The
   * model is not elitist: an island may stay in a trap that the others and the receiver have left.
   */
  @Override
  public Knowledge knowledge(Cell cell) {
    Knowledge mutation = new MutationKnowledge(cell);
    return new Knowledge() {
      @Override
      public double log10CollapseCost() {
        return mutation.log10CollapseCost() + StrictMath.log10(1 + 1.0 / cell.mu());
      }

      @Override
      public boolean plateauIsWorst() {
        return mutation.plateauIsWorst();
      }
    };
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Best best = new Best(cell, maxEvaluations, probes, heartbeat);
    new Archipelago(cell, new RandomStream(cell, seed), best).run();
    return best.result();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Parent.memoryBytes(cell, 32) + cell.mu() * Island.memoryBytes(cell);
  }
}
