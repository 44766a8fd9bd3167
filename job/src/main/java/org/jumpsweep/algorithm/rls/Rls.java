package org.jumpsweep.algorithm.rls;

import java.util.List;
import java.util.Map;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.ElitistParent;
import org.jumpsweep.algorithm.single.KeptMoves;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.OneParentAlgorithm;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.cache.LastUsed;

/** Randomised local search: it flips one bit, and keeps an offspring that is at least as fit. */
public final class Rls extends BuiltIn implements OneParentAlgorithm {
  private static final LastUsed<Cell, KeptMoves> MOVES =
      new LastUsed<>(cell -> new KeptMoves(cell, Mutation.flipping(1), 0, 1));

  public Rls() {
    super(
        "rls",
        "RLS",
        List.of(),
        Map.of(),
        "randomised local search",
        "randomized local search",
        "random local search");
  }

  @Override
  public Mutation mutation(Cell cell) {
    return Mutation.flipping(1);
  }

  @Override
  public double acceptance(Cell cell, double parent, double child) {
    return child >= parent ? 1 : 0;
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new ElitistParent() {};
  }

  /** Stored runs need these very draws. It also ends a walk among equals that leads nowhere. */
  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    LocalOptima localOptima = new LocalOptima(cell);
    KeptMoves moves = MOVES.of(cell);
    while (parent.isSearching()) {
      if (localOptima.hold(parent.zeros())) {
        parent.spend(Long.MAX_VALUE);
      }
      moves.improve(parent, Long.MAX_VALUE);
    }
    return parent.result();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Parent.memoryBytes(cell, 0) + KeptMoves.memoryBytes(cell, Mutation.flipping(1), 1);
  }
}
