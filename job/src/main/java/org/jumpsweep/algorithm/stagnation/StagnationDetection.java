package org.jumpsweep.algorithm.stagnation;

import java.util.List;
import java.util.Map;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.single.Move;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/**
 * Goes through {@link Stage}s of ever stronger mutation until an offspring is fitter than its
 * parent, and then begins again with the first.
 */
public abstract sealed class StagnationDetection extends BuiltIn permits SdEa, SdRls {
  public static final Axis RELIABILITY =
      Axis.real("reliability", 1, Double.POSITIVE_INFINITY)
          .withDefault("n^4")
          .shownAs("R", "reliability of stagnation detection");

  StagnationDetection(String name, String title, String... aliases) {
    super(name, title, List.of(RELIABILITY), Map.of(), aliases);
  }

  /** The stage with r = s = 1. */
  public abstract Stage firstStage(Cell cell);

  @Override
  public void check(Cell cell) {
    if (RELIABILITY.number(cell) <= 1) {
      throw new IllegalArgumentException(
          "reliability must be above 1; "
              + (cell.n() == 1
                  ? "at n = 1 its default n^4 is not, so give one"
                  : "leave it out for n^4"));
    }
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new StageKnowledge(cell, firstStage(cell));
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    Stage first = firstStage(cell);
    for (Stage stage = first; parent.isSearching(); ) {
      stage = improves(parent, stage) ? first : stage.next();
    }
    return parent.result();
  }

  /** Plays a stage. Its iterations are alike until the parent moves, so that wait is geometric. */
  private static boolean improves(Parent parent, Stage stage) {
    int rank = parent.rank();
    for (long left = (long) stage.length(); left > 0 && parent.isSearching(); ) {
      OffspringLaw offspring = stage.offspring(parent);
      parent.worked(offspring.cost());
      Move move =
          stage.radius() == 1 ? new Move(parent, offspring) : Move.toFitter(parent, offspring);
      long failures = move.failuresBefore(parent.random());
      if (failures >= left) {
        parent.spend(left);
        return false;
      }
      parent.spend(failures + 1);
      left -= failures + 1;
      move.make(parent);
      if (parent.rank() > rank) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return Parent.memoryBytes(cell, 2);
  }
}
