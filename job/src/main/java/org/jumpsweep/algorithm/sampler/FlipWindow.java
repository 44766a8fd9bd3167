package org.jumpsweep.algorithm.sampler;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Discrete;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * Standard bit mutation for a caller that skips the steps in which none of some bits flips. Those
 * bits are the <em>window</em>.
 *
 * @param quiet the steps before the next one with a flip in the window
 * @param inside the flips in the window, in a step that has one
 */
public record FlipWindow(int size, Geometric quiet, Discrete inside, Discrete outside) {
  /** A window of 1 to n bits. */
  public static FlipWindow of(Cell cell, int size) {
    double rate = cell.mutationRate();
    Geometric quiet = new Geometric(-StrictMath.expm1(size * StrictMath.log1p(-rate)));
    Discrete inside = Binomial.table(size, rate, 1);
    return new FlipWindow(size, quiet, inside, Binomial.table(cell.n() - size, rate));
  }
}
