package org.jumpsweep.algorithm.ollga;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.PerCell;
import org.jumpsweep.algorithm.sampler.Zipf;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/** The (1+(λ,λ)) GA that draws its parameters from power laws in every iteration. */
public final class HeavyOllga implements Algorithm {
  public static final String NAME = "heavy_ollga";

  public static final Axis OFFSPRING_BETA =
      Axis.real("offspring_beta", 0, Zipf.MAX_EXPONENT).shownAs("β′", "offspring's exponent");

  private static final PerCell<FlipLaws> LAWS =
      new PerCell<>(cell -> new FlipLaws(cell, new HeavyTuning(cell)));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String title() {
    return "heavy-tailed (1+(λ,λ)) GA";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.CHI, HeavyTail.BETA.required(), Ollga.MAX_OFFSPRING, OFFSPRING_BETA);
  }

  @Override
  public Optional<String> defaultOf(Axis axis, Set<Axis> given) {
    return axis.equals(Axis.P_C)
        ? Optional.of("1")
        : HeavyTail.defaultOf(axis, given).or(() -> Algorithm.super.defaultOf(axis, given));
  }

  @Override
  public Axis shown(Axis axis, Cell cell) {
    return HeavyTail.shown(axis, cell);
  }

  @Override
  public void check(Cell cell) {
    HeavyTail.check(cell);
  }

  @Override
  public boolean takesAnyFunction() {
    return true;
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return OffspringKnowledge.of(cell, OFFSPRING_BETA.number(cell));
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    return new Iterations(parent, LAWS.of(cell)).run();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return FlipLaws.memoryBytes(cell);
  }
}
