package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/**
 * How long a phase takes in one cell.
 *
 * @param phase the phase
 * @param lambda the share of the population at which diversity counts as lost
 * @param time summed up as runtimes are: a phase that ended counts as solved, and one that the end
 *     of its run cut off counts with the iterations it had
 */
public record PhaseTime(ProofPhase phase, double lambda, CellSummary time) implements Serializable {

  /** The two phases of Theorem 4's proof. */
  public enum ProofPhase {
    /** Until the largest species is at most μ/2 (Lemma 9). */
    TO_HALF,
    /** From then until it reaches λμ (Lemma 10). */
    DIVERSE;

    /** The name in tables. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Cell cell() {
    return time.cell();
  }

  /** The series along μ, or if there is none along n, of one time per cell. */
  public static List<Series> series(List<CellSummary> times) {
    List<Series> alongMu = Grouping.along(Axis.MU, times);
    return alongMu.isEmpty() ? new Grouping(times).alongN() : alongMu;
  }
}
