package org.jumpsweep.kernel;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;

/**
 * One setting of the (μ+1) GA on Jump_k. An invalid one throws {@link IllegalArgumentException}.
 *
 * @param n the length of a bit string
 * @param k the gap size
 * @param mu the population size μ
 * @param chi χ: each bit flips with chance χ/n
 * @param pC the crossover rate p_c
 * @param start how the initial population is drawn
 */
public record Cell(int n, int k, int mu, double chi, double pC, Start start)
    implements Serializable, Comparable<Cell> {
  public static final int MAX_N = 100_000_000;
  public static final int MAX_MU = 1_000_000;

  private static final Comparator<Cell> ORDER =
      Comparator.comparingInt(Cell::n)
          .thenComparingInt(Cell::k)
          .thenComparingInt(Cell::mu)
          .thenComparingDouble(Cell::chi)
          .thenComparingDouble(Cell::pC)
          .thenComparing(Cell::start);

  public Cell {
    if (n < 1 || n > MAX_N) {
      throw new IllegalArgumentException("n must be from 1 to " + MAX_N + ", not " + n);
    }
    if (k < 1 || k > n) {
      throw new IllegalArgumentException("k must be from 1 to n = " + n + ", not " + k);
    }
    if (mu < 2 || mu > MAX_MU) {
      throw new IllegalArgumentException("mu must be from 2 to " + MAX_MU + ", not " + mu);
    }
    if (!(chi >= 0 && chi <= n)) {
      throw new IllegalArgumentException("chi must be from 0 to n = " + n + ", not " + plain(chi));
    }
    if (!(pC >= 0 && pC <= 1)) {
      throw new IllegalArgumentException("p_c must be from 0 to 1, not " + plain(pC));
    }
    // -0.0 would be another cell with another random stream.
    chi += 0.0;
    pC += 0.0;
  }

  /** The mutation rate p_m = χ/n. */
  public double mutationRate() {
    return chi / n;
  }

  @Override
  public int compareTo(Cell other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return "n=%s k=%s mu=%s chi=%s p_c=%s start=%s"
        .formatted(n, k, mu, plain(chi), plain(pC), start.label());
  }

  /** A rate as a user would type it, in every locale: 1 and 0.0001, not 1.0 and 1.0E-4. */
  public static String plain(double rate) {
    return Double.isFinite(rate)
        ? BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString()
        : Double.toString(rate);
  }
}
