package org.jumpsweep.theory;

import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ea.Ea;
import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;

/** The exact expected runtimes of the (1+1) EA, and of the (1+(λ,λ)) GA from the plateau. */
public final class RivalRuntime {
  /** What {@link #covers} admits at least, in words. */
  public static final String COVERAGE =
      "ea from the plateau; ea from a uniform start up to n = 1,000,000 with chi from 1e-100 to 40"
          + " (more at a smaller n), or with beta up to n = 1,000; and ollga from the plateau with k and"
          + " chi up to 1,000,000";

  private RivalRuntime() {}

  /** Whether {@link #solve} takes this cell, which it then does within seconds. */
  public static boolean covers(Cell cell) {
    return switch (cell.algorithm().name()) {
      case Ea.NAME -> cell.start() == Start.PLATEAU || hasFormula(cell) || EaChain.covers(cell);
      case Ollga.NAME -> cell.start() == Start.PLATEAU && OllgaOnPlateau.covers(cell);
      default -> false;
    };
  }

  /**
   * The expected evaluations, with the same bits on every JVM.
   *
   * @throws IllegalArgumentException unless the cell is {@linkplain #covers covered}
   */
  public static ExactChain.Solution solve(Cell cell, Heartbeat heartbeat) {
    if (!covers(cell)) {
      throw new IllegalArgumentException("there is no exact expected runtime for " + cell);
    }
    if (cell.algorithm().name().equals(Ollga.NAME)) {
      return OllgaOnPlateau.solve(cell, heartbeat);
    }
    if (cell.start() == Start.PLATEAU) {
      return new ExactChain.Solution(Log10.sum(0, EaChain.log10PlateauWait(cell)), 1, 0);
    }
    return hasFormula(cell)
        ? new ExactChain.Solution(log10ByFormula(cell), 1, 0)
        : EaChain.solve(cell, heartbeat);
  }

  private static boolean hasFormula(Cell cell) {
    return !HeavyTail.isOn(cell)
        && (cell.chi() == 0 || cell.chi() == cell.n() || 2 * cell.chi() == cell.n());
  }

  private static double log10ByFormula(Cell cell) {
    if (2 * cell.chi() == cell.n()) {
      // Every point is uniform.
      return cell.n() * Log10.of(2);
    }
    // The only offspring is a copy or the complement, which leaves some starts stuck unless n = 1.
    return cell.n() == 1 && cell.chi() == 1 ? Log10.of(1.5) : Double.POSITIVE_INFINITY;
  }
}
