package org.jumpsweep.analysis.plateau;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import org.jumpsweep.kernel.Cell;

/** The steps of a cell's largest species, at all its sizes and under all events. */
public record CellSteps(Cell cell, StepRates all) implements Serializable {
  /** With a larger μ, neighbouring sizes are pooled. */
  public static final int MAX_POINTS = 32;

  /** The steps from sizes μ/2 to μ − 1, where Lemma 10's proof uses the other lemmas. */
  public StepRates majority() {
    return all.where(count -> 2 * count.size() >= cell.mu() && count.size() < cell.mu());
  }

  /** Some of these steps by ascending size, without the sizes that were hardly visited. */
  public List<StepRates> points(StepRates steps) {
    return steps.counts().stream()
        .collect(groupingBy(count -> pool(count.size()), TreeMap::new, toList()))
        .values()
        .stream()
        .map(StepRates::new)
        .filter(StepRates::isMeasured)
        .toList();
  }

  /** A population of one species waits far longer than any other, so size μ stands alone. */
  private int pool(int size) {
    int width = (cell.mu() + MAX_POINTS - 1) / MAX_POINTS;
    return size == cell.mu() ? MAX_POINTS : (size - 1) / width;
  }
}
