package org.jumpsweep.plain;

import java.util.Arrays;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** The compact GA, with one draw per bit and no branch that depends on it. */
final class PlainCga extends PlainLoop {
  PlainCga(Cell cell) {
    super(cell);
  }

  @Override
  long run(RandomStream random, long budget) {
    long one = 1L << 62;
    long least = one / n;
    long most = one - least;
    long[] frequencies = new long[n];
    Arrays.fill(frequencies, one / 2);
    byte[][] points = new byte[2][n];
    int[] fitness = new int[2];
    for (long evaluations = 0; evaluations < budget; ) {
      for (int p = 0; p < 2; p++) {
        byte[] point = points[p];
        int ones = 0;
        for (int i = 0; i < n; i++) {
          int bit = (int) (((random.nextLong() >>> 2) - frequencies[i]) >>> 63);
          point[i] = (byte) bit;
          ones += bit;
        }
        evaluations++;
        fitness[p] = ranks[n - ones];
        if (fitness[p] == bestRank) {
          return evaluations;
        }
      }
      long step = (fitness[1] > fitness[0] ? -one : one) / cell.mu();
      byte[] first = points[0];
      byte[] second = points[1];
      for (int i = 0; i < n; i++) {
        long moved = frequencies[i] + step * (first[i] - second[i]);
        frequencies[i] = Math.max(least, Math.min(moved, most));
      }
    }
    return budget;
  }
}
