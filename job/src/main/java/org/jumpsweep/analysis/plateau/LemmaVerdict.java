package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;

/**
 * A claim beside a cell's steps from the sizes μ/2 to μ − 1.
 *
 * @param cell the cell
 * @param claim the claim
 * @param points how many sizes, or pools of neighbouring sizes, have enough iterations
 * @param pointsBeyond at how many the whole interval is on the wrong side of the claim's term
 */
public record LemmaVerdict(Cell cell, LemmaClaim claim, int points, int pointsBeyond)
    implements Serializable {

  static Optional<LemmaVerdict> of(LemmaClaim claim, CellSteps steps) {
    Cell cell = steps.cell();
    List<Interval> excesses =
        steps.points(claim.about(steps.majority())).stream()
            .map(point -> claim.excess(cell, point))
            .toList();
    int beyond = (int) excesses.stream().filter(excess -> excess.lo() > 0).count();
    return excesses.isEmpty()
        ? Optional.empty()
        : Optional.of(new LemmaVerdict(cell, claim, excesses.size(), beyond));
  }
}
