package org.jumpsweep.algorithm.ea;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.MutationKnowledge;
import org.jumpsweep.algorithm.single.KeptMoves;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.cache.LastUsed;

/** The (1+1) EA: it mutates its one parent, and keeps the offspring if that is at least as fit. */
public final class Ea extends BuiltIn {
  /** By cell, what changes a parent. It keeps its laws for all runs. */
  private static final LastUsed<Cell, Consumer<Parent>> STEPS = new LastUsed<>(Ea::step);

  public Ea() {
    super("ea", "(1+1) EA", List.of(Axis.CHI, HeavyTail.BETA), Map.of());
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new MutationKnowledge(cell);
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    Consumer<Parent> step = STEPS.of(cell);
    while (parent.isSearching()) {
      step.accept(parent);
    }
    return parent.result();
  }

  private static Consumer<Parent> step(Cell cell) {
    if (HeavyTail.isOn(cell)) {
      return new HeavyMutation(cell)::step;
    }
    KeptMoves moves = new KeptMoves(cell, Mutation.bitwise(cell.mutationRate()), 0, 1);
    return parent -> moves.improve(parent, Long.MAX_VALUE);
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Parent.memoryBytes(cell, 2)
        + (HeavyTail.isOn(cell)
            ? HeavyMutation.TABLE_BYTES
            : KeptMoves.memoryBytes(cell, Mutation.bitwise(cell.mutationRate()), 1));
  }
}
