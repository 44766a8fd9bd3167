package org.jumpsweep.stats;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** The quantiles that intervals need. Nothing is sampled, so the distributions get no generator. */
final class Quantiles {
  /** From here on the limits below are right to six digits, and the library's series are slow. */
  private static final double LARGE = 2000;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final Map<Double, Double> STUDENT = new ConcurrentHashMap<>();

  private Quantiles() {}

  static double normal(double level) {
    return NORMAL.inverseCumulativeProbability(level);
  }

  /** Student's 97.5 % quantile. */
  static double student(double degreesOfFreedom) {
    if (degreesOfFreedom > LARGE) {
      return Interval.Z * (1 + (Interval.Z * Interval.Z + 1) / (4 * degreesOfFreedom));
    }
    return STUDENT.computeIfAbsent(
        degreesOfFreedom, df -> new TDistribution(null, df).inverseCumulativeProbability(0.975));
  }

  /** The quantile of a gamma variable with scale 1, at the level of the normal quantile z. */
  static double gamma(double shape, double z) {
    if (shape > LARGE) {
      // Wilson and Hilferty: its cube root is nearly normal.
      double root = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
      return shape * root * root * root;
    }
    return new GammaDistribution(null, shape, 1)
        .inverseCumulativeProbability(NORMAL.cumulativeProbability(z));
  }
}
