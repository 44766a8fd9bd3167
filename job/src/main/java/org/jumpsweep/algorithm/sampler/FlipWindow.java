package org.jumpsweep.algorithm.sampler;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Discrete;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * Standard bit mutation for a caller that skips the steps in which none of some bits flips. Those
 * bits are the <em>window</em>.
 */
public final class FlipWindow {
  private final int size;
  private final Geometric quiet;
  private final Discrete inside;
  private final Discrete outside;

  /** A window of 1 to n bits. */
  public FlipWindow(Cell cell, int size) {
    this.size = size;
    double rate = cell.mutationRate();
    quiet = new Geometric(-StrictMath.expm1(size * StrictMath.log1p(-rate)));
    inside = Binomial.table(size, rate, 1);
    outside = Binomial.table(cell.n() - size, rate);
  }

  public int size() {
    return size;
  }

  /** The steps before the next one with a flip in the window. */
  public long quietSteps(RandomStream random) {
    return quiet.next(random);
  }

  /** The flips in the window, in a step that has one. */
  public int flipsInside(RandomStream random) {
    return inside.next(random);
  }

  public int flipsOutside(RandomStream random) {
    return outside.next(random);
  }
}
