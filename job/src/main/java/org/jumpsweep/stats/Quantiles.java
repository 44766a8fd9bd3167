package org.jumpsweep.stats;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;

/** The quantiles that intervals need. Nothing is sampled, so the distributions get no generator. */
public final class Quantiles {
  /** From here on the limits below are right to six digits, and the library's series are slow. */
  private static final double LARGE = 2000;

  /** Beyond this normal quantile, the level is too near 0 or 1 to be solved for. */
  private static final double FAR = 7;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final Map<List<Double>, Double> STUDENT = new ConcurrentHashMap<>();

  private Quantiles() {}

  public static double normal(double level) {
    return NORMAL.inverseCumulativeProbability(level);
  }

  /** Student's 97.5 % quantile. */
  static double student(double degreesOfFreedom) {
    return student(degreesOfFreedom, Interval.Z);
  }

  /** Student's quantile at the level of the normal quantile z. */
  public static double student(double degreesOfFreedom, double z) {
    if (degreesOfFreedom > LARGE) {
      return z * (1 + (z * z + 1) / (4 * degreesOfFreedom));
    }
    double level = z == Interval.Z ? 0.975 : NORMAL.cumulativeProbability(z);
    return STUDENT.computeIfAbsent(
        List.of(degreesOfFreedom, z),
        unused -> new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(level));
  }

  /** The quantile of a gamma variable with scale 1, at the level of the normal quantile z. */
  static double gamma(double shape, double z) {
    // Wilson and Hilferty: its cube root is nearly normal. In the far tails that errs outwards.
    double root = Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)));
    double x = shape * root * root * root;
    if (shape > LARGE || Math.abs(z) > FAR) {
      return x;
    }
    // Newton's method, since the library's search is slow. The tail's log is concave in log x.
    double logLevel = StrictMath.log(NORMAL.cumulativeProbability(-Math.abs(z)));
    double logGamma = Gamma.logGamma(shape);
    x = Math.max(x, StrictMath.exp((logLevel + logGamma + StrictMath.log(shape)) / shape));
    for (double step = 1; Math.abs(step) > 1e-6; x *= StrictMath.exp(step)) {
      double tail = z < 0 ? Gamma.regularizedGammaP(shape, x) : Gamma.regularizedGammaQ(shape, x);
      double slope = StrictMath.exp(shape * StrictMath.log(x) - x - logGamma) / tail;
      step = (logLevel - StrictMath.log(tail)) / (z < 0 ? slope : -slope);
    }
    return x;
  }
}
