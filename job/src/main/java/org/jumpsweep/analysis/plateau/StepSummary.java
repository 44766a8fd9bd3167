package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;

/**
 * What is kept of the steps in every cell.
 *
 * @param points how many points a figure of its steps has
 * @param verdicts one for each claim with enough iterations; none unless the cell is Algorithm 1
 */
public record StepSummary(Cell cell, int points, List<LemmaVerdict> verdicts)
    implements Serializable {

  static StepSummary of(CellSteps steps) {
    return new StepSummary(
        steps.cell(),
        Stream.of(Event.values()).mapToInt(e -> steps.points(steps.all().under(e)).size()).sum(),
        Stream.of(LemmaClaim.values())
            .filter(claim -> steps.cell().isAlgorithm1())
            .flatMap(claim -> LemmaVerdict.of(claim, steps).stream())
            .toList());
  }

  public Optional<LemmaVerdict> verdict(LemmaClaim claim) {
    return verdicts.stream().filter(verdict -> verdict.claim() == claim).findFirst();
  }
}
