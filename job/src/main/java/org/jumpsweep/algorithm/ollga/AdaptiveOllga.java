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
import org.jumpsweep.kernel.cache.LastUsed;

/** The (1+(λ,λ)) GA whose λ follows the one-fifth rule, with χ = λ and the bias 1/λ. */
public final class AdaptiveOllga extends BuiltIn {
  static final Axis OFFSPRING = Ollga.MAX_OFFSPRING.atMostN().withDefault("n");

  static final Axis UPDATE_STRENGTH =
      Axis.real("update_strength", 1, 100).withDefault("1.5").shownAs("F", "update strength of λ");

  private static final LastUsed<Cell, PlayedIterations> PLAYED =
      new LastUsed<>(PlayedIterations::new);

  public AdaptiveOllga() {
    super(
        "adaptive_ollga",
        "self-adjusting (1+(λ,λ)) GA",
        List.of(OFFSPRING, UPDATE_STRENGTH),
        ALWAYS_CROSSES,
        "self-adjusting GA",
        "self-adjusting ollga",
        "adaptive (1+(λ,λ)) GA");
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new RampKnowledge(cell);
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    PlayedIterations played = PLAYED.of(cell);
    OneFifthRule rule = new OneFifthRule(UPDATE_STRENGTH.number(cell), OFFSPRING.number(cell));
    while (parent.isSearching()) {
      int rank = parent.rank();
      if (rule.isSteady()) {
        // Failures no longer change λ, so until the next improvement this is the plain GA.
        Iterations plain = new Iterations(parent, played.steadyLaws(rule.lambda()));
        while (parent.isSearching() && parent.rank() == rank) {
          plain.improve();
        }
      } else {
        played.play(parent, rule.lambda());
      }
      if (parent.rank() > rank) {
        rule.succeed();
      } else {
        rule.fail();
      }
    }
    return parent.result();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return FlipLaws.memoryBytes(cell, 2) + PlayedIterations.KEPT_BYTES;
  }
}
