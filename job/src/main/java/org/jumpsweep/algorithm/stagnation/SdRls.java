package org.jumpsweep.algorithm.stagnation;

import org.jumpsweep.kernel.Cell;

/**
 * Local search with stagnation detection. At the radius r it flips exactly s bits, for s from r
 * down to 1, so it tries again each strength that it may have left too soon.
 */
public final class SdRls extends StagnationDetection {
  /**
   * Flips exactly s bits.
   *
   * @param logarithm ln R
   */
  private record Distance(int n, double logarithm, int radius, int strength) implements Stage {
    @Override
    public boolean flipsExactly() {
      return true;
    }

    /** C(n, s) ln R. */
    @Override
    public double threshold() {
      double points = 1;
      for (int i = 0; i < Math.min(strength, n - strength) && Double.isFinite(points); i++) {
        points = points * (n - i) / (i + 1);
      }
      return points * logarithm;
    }

    @Override
    public Stage next() {
      if (strength > 1) {
        return new Distance(n, logarithm, radius, strength - 1);
      }
      int wider = 2 * radius >= n ? n : radius + 1;
      return new Distance(n, logarithm, wider, wider);
    }
  }

  public SdRls() {
    super("sd_rls", "SD-RLS", "stagnation detection RLS", "RLS with stagnation detection");
  }

  @Override
  public Stage firstStage(Cell cell) {
    return new Distance(cell.n(), StrictMath.log(RELIABILITY.number(cell)), 1, 1);
  }
}
