package org.jumpsweep.analysis.plateau;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.parquet.Table;

/** What a folder's recordings say. All lists are in the order of cells. */
public final class Recordings {
  private final @Nullable DistanceQuery distances;
  private final @Nullable StepQuery steps;
  private final List<StepSummary> stepSummaries;
  private final List<PhaseTime> phases;

  /** The incomplete cells have runs that are still to be made, or to be made again. */
  public Recordings(ByCell tables, Collection<Cell> incomplete, TailFindings tails) {
    distances = tables.has(Table.DIVERSITY) ? new DistanceQuery(tables) : null;
    steps = tables.has(Table.TRANSITIONS) ? new StepQuery(tables) : null;
    stepSummaries = steps == null ? List.of() : steps.summaries();
    List<PhaseTime> measured = tables.has(Table.PHASES) ? PhaseQuery.times(tables) : List.of();
    List<CellSummary> judged =
        tails.judged(
            measured.stream()
                .map(PhaseTime::time)
                .map(one -> incomplete.contains(one.cell()) ? one.inDoubt(Doubt.INCOMPLETE) : one)
                .toList());
    phases =
        IntStream.range(0, judged.size())
            .mapToObj(i -> measured.get(i).with(judged.get(i)))
            .toList();
  }

  public List<Cell> cellsWithDiversity() {
    return distances == null ? List.of() : distances.cells();
  }

  /** Figure 1 for a few of {@link #cellsWithDiversity}. */
  public List<DistanceCurves> distances(List<Cell> cells) {
    return distances == null || cells.isEmpty() ? List.of() : distances.curves(cells);
  }

  /** One for each cell with transitions. */
  public List<StepSummary> stepSummaries() {
    return stepSummaries;
  }

  /** The steps of the largest species in a few cells with transitions. */
  public List<CellSteps> steps(List<Cell> cells) {
    return steps == null || cells.isEmpty() ? List.of() : steps.of(cells);
  }

  /** Runs that never reached the plateau have no phases. */
  public List<PhaseTime> phases() {
    return phases;
  }
}
