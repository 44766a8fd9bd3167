package org.jumpsweep.analysis.comparison;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's correction for a family of tests. */
final class Holm {
  private Holm() {}

  /** The corrected values, in the same order. Tests of the family that were not made count as 1. */
  static double[] corrected(double[] pValues, double familySize) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, pValues.length).boxed().toList());
    order.sort(comparingDouble(index -> pValues[index]));
    double[] corrected = new double[pValues.length];
    double largest = 0;
    for (int place = 0; place < corrected.length; place++) {
      largest = Math.max(largest, (familySize - place) * pValues[order.get(place)]);
      corrected[order.get(place)] = Math.min(1, largest);
    }
    return corrected;
  }
}
