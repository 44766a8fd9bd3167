package org.jumpsweep.estimate;

import java.util.List;
import org.jumpsweep.estimate.Replicate.Tally;
import org.jumpsweep.theory.Log10;

/**
 * All time divided by all successes, over two or more independent tallies.
 *
 * @param relError the relative standard error, by the delta method
 * @param skewness of the tallies' contributions to the error
 */
record Ratio(double log10Value, double relError, double skewness) {
  static Ratio of(List<Tally> tallies) {
    double time = Log10.sum(tallies.stream().mapToDouble(Tally::log10Time).toArray());
    double successes = Log10.sum(tallies.stream().mapToDouble(Tally::log10Successes).toArray());
    double squares = 0;
    double cubes = 0;
    for (Tally tally : tallies) {
      double residual =
          Log10.value(tally.log10Time() - time) - Log10.value(tally.log10Successes() - successes);
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    double count = tallies.size();
    double skewness = squares == 0 ? 0 : cubes / squares * Math.sqrt(count / squares);
    return new Ratio(time - successes, Math.sqrt(squares * count / (count - 1)), skewness);
  }
}
