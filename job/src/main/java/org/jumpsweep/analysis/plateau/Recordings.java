package org.jumpsweep.analysis.plateau;

import java.util.Collection;
import java.util.List;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.kernel.Cell;

/**
 * What a folder's recordings say. All lists are in the order of cells.
 *
 * @param phases none for runs that never reached the plateau
 */
public record Recordings(DistanceQuery distances, StepQuery steps, List<PhaseTime> phases) {
  /** The incomplete cells have runs that are still to be made, or to be made again. */
  public Recordings(ByCell tables, Collection<Cell> incomplete, TailFindings tails) {
    this(
        new DistanceQuery(tables),
        new StepQuery(tables),
        PhaseQuery.times(tables, incomplete, tails));
  }
}
