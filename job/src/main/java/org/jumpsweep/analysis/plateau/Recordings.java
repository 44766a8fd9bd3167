package org.jumpsweep.analysis.plateau;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.Doubt;

/** What a folder's recordings say. All lists are in the order of cells. */
public final class Recordings {
  public final DistanceQuery distances;

  /** One for each cell with transitions. */
  public final List<StepSummary> stepSummaries;

  /** Runs that never reached the plateau have no phases. */
  public final List<PhaseTime> phases;

  private final StepQuery steps;

  /** The incomplete cells have runs that are still to be made, or to be made again. */
  public Recordings(ByCell tables, Collection<Cell> incomplete, TailFindings tails) {
    distances = new DistanceQuery(tables);
    steps = new StepQuery(tables);
    stepSummaries = steps.summaries();
    List<PhaseTime> measured = PhaseQuery.times(tables);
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

  /** The steps of the largest species in a few cells with transitions, in the order given. */
  public List<CellSteps> steps(List<Cell> cells) {
    return steps.of(cells);
  }
}
