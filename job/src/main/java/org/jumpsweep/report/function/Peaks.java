package org.jumpsweep.report.function;

import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;

/** A function's optima and local optima at one n and k, by their numbers of ones. */
public final class Peaks {
  private static final int MOST_NAMED = 5;

  private final int n;
  private final Landscape landscape;

  public Peaks(Cell cell) {
    n = cell.n();
    landscape = Landscape.of(cell);
  }

  boolean isOptimum(int ones) {
    return landscape.isOptimum(n - ones);
  }

  /** Whether it is no optimum, and no single flip leads to a fitter point. */
  boolean isLocalOptimum(int ones) {
    int zeros = n - ones;
    int rank = landscape.rank(zeros);
    return rank < landscape.bestRank()
        && (zeros == 0 || landscape.rank(zeros - 1) <= rank)
        && (ones == 0 || landscape.rank(zeros + 1) <= rank);
  }

  double value(int ones) {
    return landscape.value(n - ones);
  }

  public double greatestValue() {
    return value(
        IntStream.iterate(n, ones -> ones - 1).filter(this::isOptimum).findFirst().orElseThrow());
  }

  /** Such as "100, 0". */
  public String optima() {
    return list(this::isOptimum);
  }

  /** Such as "96..98, 50", from the most ones down; or "none". */
  public String localOptima() {
    return list(this::isLocalOptimum);
  }

  private String list(IntPredicate isMember) {
    List<String> ranges = new ArrayList<>();
    long unnamed = 0;
    for (int ones = n; ones >= 0; ones--) {
      if (!isMember.test(ones)) {
        continue;
      } else if (ranges.size() == MOST_NAMED) {
        unnamed++;
        continue;
      }
      int last = ones;
      while (ones > 0 && isMember.test(ones - 1)) {
        ones--;
      }
      ranges.add(ones == last ? Integer.toString(ones) : ones + ".." + last);
    }
    String more = unnamed == 0 ? "" : " and " + grouped(unnamed) + " more";
    return ranges.isEmpty() ? "none" : String.join(", ", ranges) + more;
  }
}
