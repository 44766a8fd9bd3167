package org.jumpsweep.estimate;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.ClosedForm;

/** Picks the method for a cell. */
public final class Estimators {
  private Estimators() {}

  /**
   * The estimator for a cell. This does none of the work and is quick.
   *
   * @throws NotCoveredException if the method asked for, or for {@code auto} every one, cannot do
   *     it
   */
  public static Estimator choose(Cell cell, EstimateRequest request) {
    boolean exact = request.method() == Method.AUTO || request.method() == Method.EXACT;
    if (!exact || !Double.isFinite(ClosedForm.log10Runtime(cell).orElse(Double.NaN))) {
      throw new NotCoveredException(cell, "it has no closed form");
    }
    return new Exact(cell);
  }
}
