package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.sampler.Zipf;

/** The (1+(λ,λ)) GA that draws its parameters from power laws in every iteration. */
public final class HeavyOllga extends BuiltIn {
  public static final Axis OFFSPRING_BETA =
      Axis.real("offspring_beta", 0, Zipf.MAX_EXPONENT).shownAs("β′", "offspring's exponent");

  public HeavyOllga() {
    super(
        "heavy_ollga",
        "heavy-tailed (1+(λ,λ)) GA",
        List.of(Axis.CHI, HeavyTail.BETA.required(), Ollga.MAX_OFFSPRING, OFFSPRING_BETA),
        ALWAYS_CROSSES);
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new OffspringKnowledge(cell, OFFSPRING_BETA.number(cell));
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
