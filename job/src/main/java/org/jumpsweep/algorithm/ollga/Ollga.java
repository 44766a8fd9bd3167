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
public sealed class Ollga extends BuiltIn permits HeavyOllga {
  public static final Axis OFFSPRING =
      Axis.whole("offspring", 1, 1_000_000_000).shownAs("λ", "offspring per phase");

  /** The same axis in the variants that choose λ themselves. */
  static final Axis MAX_OFFSPRING = OFFSPRING.shownAs("λ_max", "most offspring per phase");

  public static final Axis BIAS = Axis.real("bias", 0, 1).shownAs("c", "crossover bias");

  public Ollga() {
    this("ollga", "(1+(λ,λ)) GA", List.of(Axis.CHI.required(), OFFSPRING, BIAS));
  }

  /** The parameters decide the {@link Tuning}. */
  Ollga(String name, String title, List<Axis> parameters) {
    super(name, title, parameters, ALWAYS_CROSSES);
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new OffspringKnowledge(cell, HeavyOllga.OFFSPRING_BETA.number(cell));
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    Iterations iterations = new Iterations(parent, Tuning.OF_CELL.of(cell));
    while (parent.isSearching()) {
      iterations.improve();
    }
    return parent.result();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Tuning.memoryBytes(cell);
  }
}
