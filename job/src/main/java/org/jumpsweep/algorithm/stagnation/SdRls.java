package org.jumpsweep.algorithm.stagnation;

import java.util.function.Supplier;
import org.jumpsweep.kernel.Cell;

/**
 * Local search with stagnation detection. At the radius r it flips exactly s bits, for s from r
 * down to 1, so it tries again each strength that it may have left too soon.
 */
public final class SdRls extends StagnationDetection {
  public SdRls() {
    super("sd_rls", "SD-RLS", "stagnation detection RLS", "RLS with stagnation detection");
  }

  @Override
  public Stage firstStage(Cell cell) {
    return stage(cell.n(), StrictMath.log(RELIABILITY.number(cell)), 1, 1);
  }

  /** Its threshold is C(n, s) times the logarithm ln R. */
  private static Stage stage(int n, double logarithm, int r, int s) {
    double points = 1;
    for (int i = 0; i < Math.min(s, n - s) && Double.isFinite(points); i++) {
      points = points * (n - i) / (i + 1);
    }
    int wider = 2 * r >= n ? n : r + 1;
    Supplier<Stage> next =
        () -> s > 1 ? stage(n, logarithm, r, s - 1) : stage(n, logarithm, wider, wider);
    return new Stage(r, s, true, Math.floor(points * logarithm) + 1, next);
  }
}
