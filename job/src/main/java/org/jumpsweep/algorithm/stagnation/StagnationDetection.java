package org.jumpsweep.algorithm.stagnation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.single.KeptMoves;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.cache.LastUsed;

/**
 * Goes through {@link Stage}s of ever stronger mutation until an offspring is fitter than its
 * parent, and then begins again with the first.
 */
public abstract sealed class StagnationDetection extends BuiltIn permits SdEa, SdRls {
  public static final Axis RELIABILITY =
      Axis.real("reliability", 1, Double.POSITIVE_INFINITY)
          .withDefault("n^4")
          .shownAs("R", "reliability of stagnation detection");

  /** A stage with less than this share of the heap for moves does not keep its successor. */
  private static final double LEAST_SHARE = 1e-3;

  private static final LastUsed<Cell, Played> FIRST =
      new LastUsed<>(
          cell ->
              new Played(cell, ((StagnationDetection) Algorithms.of(cell)).firstStage(cell), 0.5));

  StagnationDetection(String name, String title, String... aliases) {
    super(name, title, List.of(RELIABILITY), Map.of(), aliases);
  }

  /** The stage with r = s = 1. */
  public abstract Stage firstStage(Cell cell);

  @Override
  public void check(Cell cell) {
    if (RELIABILITY.number(cell) <= 1) {
      String fix =
          cell.n() == 1 ? "at n = 1 its default n^4 is not, so give one" : "leave it out for n^4";
      throw new IllegalArgumentException("reliability must be above 1; " + fix);
    }
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new StageKnowledge(cell, firstStage(cell));
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Parent parent = new Parent(cell, seed, maxEvaluations, probes, heartbeat);
    Played first = FIRST.of(cell);
    for (Played played = first; parent.isSearching(); ) {
      played = played.moves.improve(parent, (long) played.stage.length()) ? first : played.next();
    }
    return parent.result();
  }

  /** A stage with its moves, for all runs of a cell. Each keeps half as many as the one before. */
  private static final class Played {
    private final Cell cell;
    private final Stage stage;
    private final double share;
    private final KeptMoves moves;
    private @Nullable Played next;

    Played(Cell cell, Stage stage, double share) {
      this.cell = cell;
      this.stage = stage;
      this.share = share;
      moves = new KeptMoves(cell, stage.mutation(cell.n()), stage.radius() == 1 ? 0 : 1, share);
    }

    Played next() {
      Played following = next != null ? next : new Played(cell, stage.next(), share / 2);
      // The last round repeats for ever, and so must not be kept.
      next = share > LEAST_SHARE ? following : null;
      return following;
    }
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    long bytes = Parent.memoryBytes(cell, 2);
    Stage stage = firstStage(cell);
    // The kept stages, and the two that a run holds beyond them.
    for (double share = 0.5; share > LEAST_SHARE / 8; share /= 2, stage = stage.next()) {
      bytes += KeptMoves.memoryBytes(cell, stage.mutation(cell.n()), share);
    }
    return bytes;
  }
}
