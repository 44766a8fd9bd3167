package org.jumpsweep.algorithm.stagnation;

import org.jumpsweep.kernel.Cell;

/** The (1+1) EA with stagnation detection, which raises its mutation rate r/n. */
public final class SdEa extends StagnationDetection {
  /**
   * Flips each bit with chance r/n.
   *
   * @param logarithm ln(enR)
   */
  private record Rate(int n, double logarithm, int radius, double threshold) implements Stage {
    /** Its threshold is (n/r)^r (n/(n−r))^(n−r) ln(enR). */
    static Rate of(int n, double logarithm, int r) {
      double forKept = r == n ? 1 : StrictMath.exp((r - n) * StrictMath.log1p(-(double) r / n));
      return new Rate(n, logarithm, r, StrictMath.pow((double) n / r, r) * forKept * logarithm);
    }

    @Override
    public int strength() {
      return radius;
    }

    @Override
    public boolean flipsExactly() {
      // The rate 1/1 flips the only bit for certain.
      return n == 1;
    }

    @Override
    public Stage next() {
      return radius >= n / 2 ? this : of(n, logarithm, radius + 1);
    }
  }

  public SdEa() {
    super("sd_ea", "SD-(1+1) EA", "stagnation detection EA", "EA with stagnation detection");
  }

  @Override
  public Stage firstStage(Cell cell) {
    double logarithm = 1 + StrictMath.log(cell.n()) + StrictMath.log(RELIABILITY.number(cell));
    return Rate.of(cell.n(), logarithm, 1);
  }
}
