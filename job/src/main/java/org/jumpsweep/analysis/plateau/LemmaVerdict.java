package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Labelled;

/**
 * A claim beside a cell's steps from the sizes μ/2 to μ − 1. The lemmas allow a further O(1/n), so
 * a cell beyond a term refutes nothing: only the excess against n can.
 *
 * @param measured the quantity that it bounds, over all these steps
 * @param term its bound, without O(1/n)
 * @param ratioAtHalf the quantity divided by the term at the size ⌈μ/2⌉ alone; null if unknown
 * @param side where the quantity lies
 * @param points the same for each size, or pool of neighbouring sizes, with enough iterations
 */
public record LemmaVerdict(
    Cell cell,
    LemmaClaim claim,
    Interval measured,
    double term,
    @Nullable Interval ratioAtHalf,
    TermSide side,
    List<TermSide> points)
    implements Serializable {

  /** Where a whole interval lies, seen from a claim's term. */
  public enum TermSide implements Labelled {
    /** On the side that is claimed. */
    WITHIN,
    BEYOND,
    UNDECIDED;

    static TermSide of(Interval excess) {
      return excess.hi() < 0 ? WITHIN : excess.lo() > 0 ? BEYOND : UNDECIDED;
    }
  }

  /** Empty if there are too few iterations. */
  static Optional<LemmaVerdict> of(LemmaClaim claim, CellSteps steps) {
    Cell cell = steps.cell();
    StepRates all = claim.about(steps.majority());
    if (!all.isMeasured()) {
      return Optional.empty();
    }
    StepRates half = all.where(count -> count.size() == (cell.mu() + 1) / 2);
    return Optional.of(
        new LemmaVerdict(
            cell,
            claim,
            claim.measured(all),
            claim.term(cell, all),
            half.isMeasured() ? ratio(claim.measured(half), claim.term(cell, half)) : null,
            TermSide.of(claim.excess(cell, all)),
            steps.points(all).stream().map(p -> TermSide.of(claim.excess(cell, p))).toList()));
  }

  /** The quantity divided by the term; null where that is 0. */
  public @Nullable Interval ratio() {
    return ratio(measured, term);
  }

  private static @Nullable Interval ratio(Interval measured, double term) {
    return term > 0 ? measured.times(1 / term) : null;
  }

  public int pointsOn(TermSide side) {
    return Collections.frequency(points, side);
  }
}
