package org.jumpsweep.algorithm.ga.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The tie rules as docs/algorithms.md defines them, bit by bit. */
public final class Definitions {
  private Definitions() {}

  /**
   * The members of W among which one leaves uniformly at random.
   *
   * @param points the μ + 1 individuals in the order of their evaluation, which the others index
   */
  public static List<Integer> mayLeave(
      Ties rule, List<boolean[]> points, List<Integer> w, Collection<Integer> parents) {
    return switch (rule) {
      case UNIFORM -> w;
      case OLDEST -> List.of(Collections.min(w));
      case CROWDING -> withMost(w, x -> parents.contains(x) ? 1 : 0);
      case DUPLICATES -> withMost(w, x -> copies(points, x) > 0 ? 1 : 0);
      case MOST_COPIES -> withMost(w, x -> copies(points, x));
      case CONVEX_HULL -> withMost(w, x -> positionsWithBothValues(without(points, x)));
      case HAMMING -> withMost(w, x -> -sumOfDistances(points.get(x), without(points, x)));
    };
  }

  private static List<Integer> withMost(List<Integer> w, IntUnaryOperator value) {
    List<Integer> best = new ArrayList<>();
    int most = Integer.MIN_VALUE;
    for (int x : w) {
      int own = value.applyAsInt(x);
      if (own > most) {
        most = own;
        best.clear();
      }
      if (own == most) {
        best.add(x);
      }
    }
    return best;
  }

  private static List<boolean[]> without(List<boolean[]> points, int x) {
    List<boolean[]> others = new ArrayList<>(points);
    others.remove(x);
    return others;
  }

  private static int copies(List<boolean[]> points, int x) {
    int copies = 0;
    for (int y = 0; y < points.size(); y++) {
      copies += y != x && Arrays.equals(points.get(x), points.get(y)) ? 1 : 0;
    }
    return copies;
  }

  private static int positionsWithBothValues(List<boolean[]> points) {
    boolean[] first = points.get(0);
    boolean[] hasBoth = new boolean[first.length];
    for (boolean[] point : points) {
      for (int i = 0; i < point.length; i++) {
        hasBoth[i] |= point[i] ^ first[i];
      }
    }
    int count = 0;
    for (boolean both : hasBoth) {
      count += both ? 1 : 0;
    }
    return count;
  }

  private static int sumOfDistances(boolean[] point, List<boolean[]> others) {
    int sum = 0;
    for (boolean[] other : others) {
      for (int i = 0; i < point.length; i++) {
        sum += point[i] ^ other[i] ? 1 : 0;
      }
    }
    return sum;
  }
}
