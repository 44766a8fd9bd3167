package org.jumpsweep.algorithm.rls;

import java.util.List;
import org.jumpsweep.algorithm.single.Brood;
import org.jumpsweep.algorithm.single.Move;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/**
 * Randomised local search: it flips one bit, and keeps the offspring if that is at least as fit.
 */
public final class Rls implements Algorithm {
  public static final String NAME = "rls";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String title() {
    return "RLS";
  }

  @Override
  public List<String> aliases() {
    return List.of("randomised local search", "randomized local search", "random local search");
  }

  @Override
  public List<Axis> parameters() {
    return List.of();
  }

  @Override
  public boolean takesAnyFunction() {
    return true;
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new Knowledge() {
      @Override
      public double collapsedAfter() {
        return 0;
      }

      @Override
      public boolean isElitist() {
        return true;
      }
    };
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    LocalOptima localOptima = new LocalOptima(cell);
    while (parent.isSearching()) {
      if (localOptima.hold(parent.zeros())) {
        parent.spend(Long.MAX_VALUE);
      }
      for (int rank = parent.rank(); parent.isSearching() && parent.rank() == rank; ) {
        Brood offspring = Brood.flippingExactly(parent, 1);
        new Move(parent, offspring).await(parent);
        parent.worked(offspring.cost());
      }
    }
    return parent.result();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Parent.memoryBytes(cell, 0);
  }
}
