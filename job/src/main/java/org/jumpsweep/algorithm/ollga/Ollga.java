package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/** The (1+(λ,λ)) GA with the same λ, mutation rate and crossover bias in every iteration. */
public final class Ollga extends BuiltIn {
  public static final Axis OFFSPRING =
      Axis.whole("offspring", 1, 1_000_000_000).shownAs("λ", "offspring per phase");

  /** The same axis in the variants that choose λ themselves. */
  static final Axis MAX_OFFSPRING = OFFSPRING.shownAs("λ_max", "most offspring per phase");

  public static final Axis BIAS = Axis.real("bias", 0, 1).shownAs("c", "crossover bias");

  public Ollga() {
    super("ollga", "(1+(λ,λ)) GA", List.of(Axis.CHI.required(), OFFSPRING, BIAS), ALWAYS_CROSSES);
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new OffspringKnowledge(cell, Double.NaN);
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    return Iterations.run(new Parent(cell, seed, maxEvaluations, probes, heartbeat));
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Tuning.memoryBytes(cell);
  }
}
