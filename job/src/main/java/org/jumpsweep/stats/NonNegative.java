package org.jumpsweep.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** Least squares with no coefficient below 0, by Lawson and Hanson's active sets. */
final class NonNegative {
  private NonNegative() {}

  /** The x ≥ 0 that minimises x'Gx/2 − b'x, for a small positive definite G. */
  static double[] solve(double[][] g, double[] b) {
    double[] x = new double[b.length];
    boolean[] positive = new boolean[b.length];
    // Rounding could make the sets cycle, so the rounds are limited.
    for (int round = 0; round < 3 * b.length; round++) {
      int entering = steepest(g, b, x, positive);
      if (entering < 0) {
        break;
      }
      positive[entering] = true;
      int leaving;
      do {
        leaving = moveTowards(unconstrained(g, b, positive), x);
        if (leaving >= 0) {
          positive[leaving] = false;
        }
      } while (leaving >= 0);
    }
    return x;
  }

  /** The coefficient at 0 whose growth gains most; −1 if none gains. */
  private static int steepest(double[][] g, double[] b, double[] x, boolean[] positive) {
    int best = -1;
    double most = 0;
    for (int j = 0; j < b.length; j++) {
      double gain = b[j];
      for (int l = 0; l < b.length; l++) {
        gain -= g[j][l] * x[l];
      }
      if (!positive[j] && gain > most) {
        best = j;
        most = gain;
      }
    }
    return best;
  }

  /** Moves x to the goal, or else until a coefficient reaches 0, whose index it returns. */
  private static int moveTowards(double[] goal, double[] x) {
    int blocking = -1;
    double share = 1;
    for (int j = 0; j < x.length; j++) {
      if (goal[j] < 0 && x[j] / (x[j] - goal[j]) <= share) {
        blocking = j;
        share = x[j] / (x[j] - goal[j]);
      }
    }
    for (int j = 0; j < x.length; j++) {
      x[j] = j == blocking ? 0 : Math.max(0, x[j] + share * (goal[j] - x[j]));
    }
    return blocking;
  }

  private static double[] unconstrained(double[][] g, double[] b, boolean[] positive) {
    int[] used = IntStream.range(0, b.length).filter(j -> positive[j]).toArray();
    double[] x = new double[b.length];
    if (used.length > 0) {
      double[] part =
          new LUDecomposition(new Array2DRowRealMatrix(g, false).getSubMatrix(used, used), 0)
              .getSolver()
              .solve(new ArrayRealVector(Arrays.stream(used).mapToDouble(j -> b[j]).toArray()))
              .toArray();
      for (int j = 0; j < used.length; j++) {
        x[used[j]] = part[j];
      }
    }
    return x;
  }
}
