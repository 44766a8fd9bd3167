package org.jumpsweep.plain;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Discrete;

/** The (1+1) EA and local search with stagnation detection. */
final class PlainStagnation extends PlainLoop {
  /** The iterations with one r and s. A cell's stages are a list that grows on demand. */
  private final class Stage {
    final int r;
    final int s;
    final double threshold;
    final @Nullable Discrete counts;
    @Nullable Stage next;

    Stage(int r, int s) {
      this.r = r;
      this.s = s;
      counts = isEa ? Binomial.table(n, (double) r / n) : null;
      double points = isEa ? Math.pow((double) n / (n - r), n - r) : 1;
      for (int i = 0; i < s; i++) {
        points *= isEa ? (double) n / r : (n - i) / (i + 1.0);
      }
      threshold = points * Math.log(isEa ? Math.E * n * reliability : reliability);
    }

    Stage next() {
      if (next == null) {
        int wider = isEa ? Math.min(r + 1, n / 2) : 2 * r >= n ? n : r + 1;
        next = !isEa && s > 1 ? new Stage(r, s - 1) : new Stage(wider, wider);
      }
      return next;
    }
  }

  private final boolean isEa;
  private final double reliability;
  private final Stage first;

  PlainStagnation(Cell cell) {
    super(cell);
    isEa = cell.algorithm().name().equals("sd_ea");
    reliability = parameter("reliability");
    first = new Stage(1, 1);
  }

  @Override
  long run(RandomStream random, long budget) {
    long[] x = new long[words];
    int zeros = initialize(x, random);
    int rank = ranks[zeros];
    Stage stage = first;
    long failures = 0;
    long evaluations = 1;
    for (; rank < bestRank && evaluations < budget; evaluations++) {
      int count = stage.counts == null ? stage.s : stage.counts.next(random);
      int child = zeros + flips.draw(count, x, random);
      if (ranks[child] > rank || (ranks[child] == rank && stage.r == 1)) {
        flips.applyTo(x);
        zeros = child;
      }
      if (ranks[child] > rank) {
        rank = ranks[child];
        stage = first;
        failures = 0;
      } else if (++failures > stage.threshold) {
        stage = stage.next();
        failures = 0;
      }
    }
    return evaluations;
  }
}
