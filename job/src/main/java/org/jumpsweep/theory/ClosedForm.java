package org.jumpsweep.theory;

import java.util.OptionalDouble;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/** The cells whose expected runtime is a formula, since every offspring has the same chance. */
public final class ClosedForm {
  private ClosedForm() {}

  /** log10 of the expected evaluations, +∞ if they are infinite; empty if there is no formula. */
  public static OptionalDouble log10Runtime(Cell cell) {
    boolean uniformOffspring = 2 * cell.chi() == cell.n();
    if (cell.start() == Start.UNIFORM) {
      return uniformOffspring ? OptionalDouble.of(cell.n() * Log10.of(2)) : OptionalDouble.empty();
    }
    // For k = n the plateau is one point, so crossover changes nothing.
    if (cell.pC() == 0 || cell.k() == cell.n() || uniformOffspring) {
      return OptionalDouble.of(Log10.sum(Log10.of(cell.mu()), Rivals.log10MutationOnly(cell)));
    }
    return OptionalDouble.empty();
  }
}
