package org.jumpsweep.analysis.comparison;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's correction for a family of tests. */
final class Holm {
  private Holm() {}

  /** The corrected values, in the same order. Tests of the family that were not made count as 1. */
  static double[] corrected(double[] pValues, double familySize) {
    double[] corrected = new double[pValues.length];
    double remaining = familySize;
    double largest = 0;
    for (int i :
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> pValues[index]))
            .toList()) {
      largest = Math.max(largest, remaining * pValues[i]);
      remaining--;
      corrected[i] = Math.min(1, largest);
    }
    return corrected;
  }
}
