package org.jumpsweep.algorithm.single;

import java.util.Arrays;
import org.jumpsweep.kernel.Landscape;

/**
 * The numbers of zeros of an offspring from the fittest, with chances that are known within a
 * margin. It is far cheaper than the {@link OffspringLaw}, and a draw that is not within the margin
 * of a boundary gives the same point in both. Any other is left to that law.
 */
public final class Sketch {
  /** In place of a number of zeros: ask the law. */
  public static final int UNDECIDED = -1;

  /** In place of a number of zeros: a point that is less fit than all in the sketch. */
  public static final int LESS_FIT = -2;

  /** The rounding errors of a law and its sketch stay below a fifth of this. */
  public static final double LEAST_MARGIN = 1e-9;

  /** On long slopes the law bisects, which beats summing more terms than these for every point. */
  public static final int MOST_TERMS = 48;

  double margin;

  private final Landscape landscape;

  /** The negative rank in the high half and the zeros in the low one, in ascending order. */
  private final long[] points;

  private final int size;

  /** By point, the chance of all before it. */
  private final double[] before;

  /** The last rank whose ties were found in order. */
  private int inOrder = -1;

  /**
   * Of the points from some rank up.
   *
   * @param law from tables that may leave out a tenth of the margin. Their four tails move a
   *     boundary by up to 0.4 margins, and a share that is drawn from the sketch by as much again.
   * @param leftOut a number of zeros, or −1
   * @param mostTerms if the law's chances have more terms, it may be left to bisect
   */
  public Sketch(
      Parent parent, OffspringLaw law, double margin, int leastRank, int leftOut, int mostTerms) {
    landscape = parent.landscape();
    int fewest = law.fewestZeros;
    int most = Math.min(law.mostZeros, landscape.mostZeros(leastRank));
    int middle = (fewest + most) / 2;
    boolean pays =
        Math.min(law.terms, most - fewest) <= mostTerms
            || landscape.slopeEnd(middle, most) - middle < MOST_TERMS / 4;
    this.margin = pays ? margin : Double.POSITIVE_INFINITY;
    points = new long[pays && most >= fewest ? (most - fewest) / law.step + 1 : 0];
    int count = 0;
    for (int i = 0, zeros = fewest; i < points.length; i++, zeros += law.step) {
      int rank = landscape.rank(zeros);
      if (rank >= leastRank && zeros != leftOut) {
        points[count++] = point(rank, zeros);
      }
    }
    size = count;
    parent.worked(law.cost() + (long) size * law.terms);
    Arrays.sort(points, 0, size);
    before = new double[size + 1];
    for (int i = 0; i < size; i++) {
      before[i + 1] = before[i] + law.roughlyAt(zeros(i));
    }
  }

  private static long point(int rank, int zeros) {
    return (long) -rank << Integer.SIZE | zeros;
  }

  /** The chance of all its points. */
  double total() {
    return before[size];
  }

  /** The chance of all but its last point. */
  double beforeLast() {
    return before[size - 1];
  }

  /** As {@link OffspringLaw#atShare}. */
  public int atShare(double share) {
    int index = size;
    while (share < before[index]) {
      index--;
    }
    if (share - before[index] < margin) {
      return UNDECIDED;
    } else if (index == size) {
      return LESS_FIT;
    }
    return before[index + 1] - share < margin || !areTiesInOrder(index) ? UNDECIDED : zeros(index);
  }

  /** The law too takes ties by their zeros, but for one that continues a fitter point's slope. */
  private boolean areTiesInOrder(int index) {
    int rank = rank(index);
    if (rank != inOrder) {
      for (int tie = firstTie(index) + 1; tie < size && rank(tie) == rank; tie++) {
        if (rank == landscape.bestRank()
            || landscape.reaches(rank + 1, zeros(tie) - 1, zeros(tie) + 1)) {
          return false;
        }
      }
      inOrder = rank;
    }
    return true;
  }

  /** Whether another of its points is as fit as this one of them. */
  public boolean hasTies(int zeros) {
    int first = landscape.hasTies() ? firstTie(indexOf(zeros)) : size;
    return first + 1 < size && rank(first + 1) == rank(first);
  }

  /** As {@link OffspringLaw#asFitAt}, for one of its points. */
  public int asFitAt(int zeros, double draw) {
    int own = indexOf(zeros);
    int first = firstTie(own);
    int end = own;
    while (end < size && rank(end) == rank(own)) {
      end++;
    }
    double share = draw * (before[end] - before[first]);
    for (int tie = first; tie < end && share > margin; tie++) {
      share -= tie == own ? 0 : before[tie + 1] - before[tie];
      if (share < -margin) {
        return zeros(tie);
      }
    }
    return share > margin ? zeros : UNDECIDED;
  }

  private int indexOf(int zeros) {
    return Arrays.binarySearch(points, 0, size, point(landscape.rank(zeros), zeros));
  }

  private int firstTie(int index) {
    while (index > 0 && rank(index - 1) == rank(index)) {
      index--;
    }
    return index;
  }

  private int zeros(int index) {
    return (int) points[index];
  }

  private int rank(int index) {
    return (int) -(points[index] >> Integer.SIZE);
  }
}
