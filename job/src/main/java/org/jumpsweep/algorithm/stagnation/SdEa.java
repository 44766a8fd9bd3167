package org.jumpsweep.algorithm.stagnation;

import org.jumpsweep.kernel.Cell;

/** The (1+1) EA with stagnation detection, which raises its mutation rate r/n. */
public final class SdEa extends StagnationDetection {
  public SdEa() {
    super("sd_ea", "SD-(1+1) EA", "stagnation detection EA", "EA with stagnation detection");
  }

  @Override
  public Stage firstStage(Cell cell) {
    return stage(
        cell.n(), 1 + StrictMath.log(cell.n()) + StrictMath.log(RELIABILITY.number(cell)), 1);
  }

  /** Its threshold is (n/r)^r (n/(n−r))^(n−r) times the logarithm ln(enR). */
  private static Stage stage(int n, double logarithm, int r) {
    double forKept = r == n ? 1 : StrictMath.exp((r - n) * StrictMath.log1p(-(double) r / n));
    double length = Math.floor(StrictMath.pow((double) n / r, r) * forKept * logarithm) + 1;
    // The rate 1/1 flips the only bit for certain.
    return new Stage(r, r, n == 1, length, () -> stage(n, logarithm, r >= n / 2 ? r : r + 1));
  }
}
