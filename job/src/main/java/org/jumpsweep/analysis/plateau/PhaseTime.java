package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Labelled;
import org.jumpsweep.theory.Lemmas;

/**
 * How long a phase takes in one cell.
 *
 * @param lambda the share of the population at which diversity counts as lost
 * @param time summed up as runtimes are: a phase that ended counts as solved, and one that the end
 *     of its run cut off counts with the iterations it had
 * @param cutByOptimum how many were cut off by the optimum, and not by the budget
 */
public record PhaseTime(ProofPhase phase, double lambda, CellSummary time, long cutByOptimum)
    implements Serializable {

  /** The two phases of Theorem 4's proof. */
  public enum ProofPhase implements Labelled {
    /** Until the largest species is at most μ/2 (Lemma 9). */
    TO_HALF,
    /** From then until it reaches λμ (Lemma 10). */
    DIVERSE
  }

  public Cell cell() {
    return time.cell();
  }

  /**
   * The time to half divided by Lemma 9's expression; null where that says nothing, or in doubt.
   */
  public @Nullable Interval lemma9Ratio() {
    return phase == ProofPhase.TO_HALF && cell().isAlgorithm1() && time.isUsable()
        ? time.ert().times(1 / Lemmas.lemma9Time(cell()))
        : null;
  }

  PhaseTime with(CellSummary judged) {
    return new PhaseTime(phase, lambda, judged, cutByOptimum);
  }

  /** The series along μ, or if there is none along n, of one time per cell. */
  public static List<Series> series(List<CellSummary> times) {
    List<Series> alongMu = Grouping.along(Axis.MU, times);
    return alongMu.isEmpty() ? new Grouping(Axis.N, times).series() : alongMu;
  }
}
