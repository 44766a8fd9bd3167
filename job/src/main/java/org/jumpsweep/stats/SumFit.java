package org.jumpsweep.stats;

import static org.jumpsweep.stats.Log10.LN_10;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Fits means by a sum of positive terms, each with a constant of at least 0. Weights and misfit are
 * those of a {@link Regression} on the logarithms.
 *
 * <p>A constant's interval holds the values at which, with the other constants fitted again, the
 * squares exceed their least by no more than they would at the ends of that regression's interval.
 * Unlike a standard error, this stays right where a constant is near 0 or terms grow alike.
 *
 * @param log10Constants one for each term; a value or lower end of 0 is −∞
 * @param log10Misfit the scatter about the sum that the means' errors do not explain
 */
public record SumFit(List<Interval> log10Constants, double log10Misfit) {
  /** Keeps an exact mean's weight within what the normal equations can resolve. */
  private static final double LEAST_ERROR = 1e-5;

  private static final int MAX_STEPS = 200;

  /**
   * Needs more means than terms.
   *
   * @param log10Terms a row for each mean
   */
  public static SumFit of(double[][] log10Terms, List<Interval> log10Means) {
    int freedom = log10Terms.length - log10Terms[0].length;
    double[][] ratios = new double[log10Terms.length][];
    double[] variances = new double[log10Terms.length];
    for (int i = 0; i < ratios.length; i++) {
      double error = log10Means.get(i).standardError() * LN_10;
      // A mean's logarithm is low by half its variance, which many cells would not average away.
      double mean = log10Means.get(i).value() * LN_10 + error * error / 2;
      ratios[i] = Arrays.stream(log10Terms[i]).map(term -> term * LN_10 - mean).toArray();
      variances[i] = Math.max(error * error, LEAST_ERROR * LEAST_ERROR);
    }
    double misfitSquared = 0;
    for (int step = 0; ; step++) {
      double shared = misfitSquared;
      double[] weights = Arrays.stream(variances).map(own -> 1 / (own + shared)).toArray();
      SumSquares squares = new SumSquares(ratios, weights);
      double[] best = squares.best();
      double more = Regression.moreMisfitSquared(weights, squares.residuals(best), freedom);
      if (more <= 1e-6 * misfitSquared || step == MAX_STEPS) {
        return new SumFit(intervals(squares, best, freedom), Math.sqrt(misfitSquared) / LN_10);
      }
      misfitSquared += more;
    }
  }

  /** log10 of the fitted sum, from log10 of its terms. */
  public double log10At(double[] log10Terms) {
    return SumSquares.logOfSum(
            Arrays.stream(log10Terms).map(term -> term * LN_10).toArray(),
            log10Constants.stream().mapToDouble(constant -> constant.value() * LN_10).toArray())
        / LN_10;
  }

  private static List<Interval> intervals(SumSquares squares, double[] best, int freedom) {
    double least = squares.at(best);
    double reach = Math.max(Interval.Z, Quantiles.student(freedom) * Math.sqrt(least / freedom));
    return IntStream.range(0, best.length)
        .mapToObj(
            term -> {
              // Negative inside the interval. The root makes it nearly linear.
              UnivariateFunction excess =
                  value ->
                      Math.sqrt(Math.max(0, squares.at(squares.bestWith(term, value)) - least))
                          - reach;
              double from = best[term] > SumSquares.ZERO ? best[term] : squares.negligible(term);
              double lo =
                  excess.value(SumSquares.ZERO) <= 0 ? SumSquares.ZERO : end(excess, from, -1);
              return new Interval(best[term], lo, end(excess, from, 1)).times(1 / LN_10);
            })
        .toList();
  }

  /** Where the excess turns positive, from a value inside the interval in one direction. */
  private static double end(UnivariateFunction excess, double from, int direction) {
    double inside = from;
    if (excess.value(inside) >= 0) {
      return inside;
    }
    for (double stride = 0.25; Double.isFinite(stride); stride *= 2) {
      double next = inside + direction * stride;
      if (excess.value(next) > 0) {
        return new BrentSolver(1e-7)
            .solve(Integer.MAX_VALUE, excess, Math.min(inside, next), Math.max(inside, next));
      }
      inside = next;
    }
    return direction * Double.POSITIVE_INFINITY;
  }
}
