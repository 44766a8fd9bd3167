package org.jumpsweep.analysis.plateau;

import java.util.List;
import org.jumpsweep.kernel.Cell;

/** What a folder's recordings say. All lists are in the order of cells. */
public interface Recordings {
  List<Cell> cellsWithDiversity();

  /** Figure 1 for a few of {@link #cellsWithDiversity}. */
  List<DistanceCurves> distances(List<Cell> cells);

  /** One for each cell with transitions. */
  List<StepSummary> stepSummaries();

  /** The steps of the largest species in a few cells with transitions. */
  List<CellSteps> steps(List<Cell> cells);

  /** Runs that never reached the plateau have no phases. */
  List<PhaseTime> phases();
}
