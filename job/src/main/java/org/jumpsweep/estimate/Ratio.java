package org.jumpsweep.estimate;

import java.util.List;
import org.jumpsweep.theory.Log10;

/**
 * All time divided by all successes, over two or more independent pairs.
 *
 * @param relError the relative standard error, by the delta method
 * @param skewness of the pairs' contributions to the error
 */
record Ratio(double log10Value, double relError, double skewness) {
  static Ratio of(List<double[]> pairs) {
    double time = Log10.sum(pairs.stream().mapToDouble(pair -> pair[0]).toArray());
    double successes = Log10.sum(pairs.stream().mapToDouble(pair -> pair[1]).toArray());
    double squares = 0;
    double cubes = 0;
    for (double[] pair : pairs) {
      double residual = Log10.value(pair[0] - time) - Log10.value(pair[1] - successes);
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    double count = pairs.size();
    double skewness = squares == 0 ? 0 : cubes / squares * Math.sqrt(count / squares);
    return new Ratio(time - successes, Math.sqrt(squares * count / (count - 1)), skewness);
  }
}
