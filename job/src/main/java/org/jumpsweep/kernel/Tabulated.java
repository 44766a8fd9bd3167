package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jumpsweep.expression.Checked;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Real;
import org.jumpsweep.expression.Term;
import org.jumpsweep.kernel.cache.SharedCache;

/** An expression, worked out at every number of zeros. */
final class Tabulated extends Landscape {
  private static final int MAX_N = 1_000_000;

  /** A table takes up to 20 bytes for each number of zeros. */
  private static final SharedCache<List<Object>, Tabulated> KEPT =
      new SharedCache<>(Runtime.getRuntime().maxMemory() / 8, table -> 1600 + 20L * table.n);

  // By zeros.
  private final int[] ranks;
  private final int[] slopeEnds;

  // By rank.
  private final double[] values;
  private final int[] mostZeros;

  private Tabulated(int[] ranks, double[] values) {
    super(ranks.length - 1, values.length - 1, values.length);
    this.ranks = ranks;
    this.values = values;
    mostZeros = new int[values.length];
    slopeEnds = new int[ranks.length];
    for (int zeros = n, beyond = 0; zeros >= 0; zeros--) {
      mostZeros[ranks[zeros]] = Math.max(zeros, mostZeros[ranks[zeros]]);
      boolean isEnd = zeros == n || isOptimum(zeros) || isOptimum(zeros + 1);
      int step = isEnd ? 0 : Integer.signum(ranks[zeros + 1] - ranks[zeros]);
      slopeEnds[zeros] = step == 0 ? zeros : step == beyond ? slopeEnds[zeros + 1] : zeros + 1;
      beyond = step;
    }
    for (int rank = values.length - 2; rank >= 0; rank--) {
      mostZeros[rank] = Math.max(mostZeros[rank], mostZeros[rank + 1]);
    }
  }

  static Tabulated shared(Cell cell) {
    return KEPT.of(key(cell), () -> workOut(cell));
  }

  private static Tabulated workOut(Cell cell) {
    int n = cell.n();
    String quoted = Fault.quote(cell.function().label());
    if (n > MAX_N) {
      throw new IllegalArgumentException(
          "the function %s is an expression, which goes up to n = 1,000,000, not %s; lower n, or use a preset"
              .formatted(quoted, Axis.grouped(n)));
    }
    Term formula = cell.function().formula().root();
    Real[] byZeros = new Real[n + 1];
    for (int ones = 0; ones <= n; ones++) {
      double[] point = point(cell, n - ones);
      Checked value = Checked.of(formula, point);
      byZeros[n - ones] = value.real();
      boolean isUndefined = Double.isNaN(value.real().value());
      if (isUndefined || !value.isSure()) {
        String fault =
            isUndefined
                ? formula.failure(point).orElse("is undefined")
                : "compares or rounds numbers that are too large, too small or too close to tell apart";
        throw new IllegalArgumentException(
            "with ones = %s and zeros = %s, the function %s %s; change it, or treat that case with if"
                .formatted(ones, n - ones, quoted, fault));
      }
    }
    Tabulated table = ranked(byZeros, zeros -> Checked.of(formula, point(cell, zeros)), quoted);
    if (table.bestRank() == 0) {
      throw new IllegalArgumentException(
          "the function %s is %s at every number of ones from 0 to %s, so there is nothing to find; change it"
              .formatted(quoted, Cell.plain(table.value(0)), n));
    }
    return table;
  }

  private static double[] point(Cell cell, int zeros) {
    return new double[] {cell.n() - zeros, zeros, cell.n(), cell.k()};
  }

  /**
   * Values within their rounding errors must be truly equal, as 0.1 · 30 and 3 are. Others are
   * refused, not ordered, since plug-ins and tables know a value as a double.
   */
  private static Tabulated ranked(Real[] byZeros, IntFunction<Checked> exactly, String quoted) {
    int[] ascending =
        IntStream.range(0, byZeros.length)
            .boxed()
            .sorted(Comparator.comparingDouble(zeros -> byZeros[zeros].value()))
            .mapToInt(zeros -> zeros)
            .toArray();
    int[] ranks = new int[byZeros.length];
    double[] values = new double[byZeros.length];
    int rank = -1;
    Checked tied = null;
    for (int i = 0; i < ascending.length; i++) {
      Real value = byZeros[ascending[i]];
      if (i == 0 || value.compare(byZeros[ascending[i - 1]]) != 0) {
        values[++rank] = value.tidy();
        tied = null;
      } else if (tied == null) {
        tied = exactly.apply(ascending[i - 1]);
      }
      if (tied != null && !tied.isEqualTo(exactly.apply(ascending[i]))) {
        int n = byZeros.length - 1;
        throw new IllegalArgumentException(
            "the function %s needs numbers too large, too small or too close to tell its values at %s and %s ones apart; only their order matters, so write it with moderate numbers"
                .formatted(quoted, n - ascending[i], n - ascending[i - 1]));
      }
      ranks[ascending[i]] = rank;
    }
    return new Tabulated(ranks, Arrays.copyOf(values, rank + 1));
  }

  @Override
  public int rank(int zeros) {
    return ranks[zeros];
  }

  @Override
  double valueOfRank(int rank) {
    return values[rank];
  }

  @Override
  int slopeEnd(int zeros) {
    return slopeEnds[zeros];
  }

  @Override
  int rankOfLevel(int level) {
    return bestRank() - level;
  }

  @Override
  public int mostZeros(int rank) {
    return mostZeros[rank];
  }
}
