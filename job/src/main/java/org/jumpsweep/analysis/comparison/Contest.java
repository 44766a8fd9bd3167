package org.jumpsweep.analysis.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.config.Goal;
import org.jumpsweep.kernel.Axis;

/**
 * The cells with runs that share the function, n, k and start.
 *
 * @param fastest the one with the least ert among those with a known runtime; if none has, among
 *     all
 * @param others in the same order
 * @param standings which of them are shown slower than which
 */
public record Contest(CellSummary fastest, List<Comparison> others, Standings standings) {
  /** The axes on which its cells agree. */
  public static final List<Axis> SHARED = Goal.CONTEST;

  /** The others. */
  public static final List<Axis> VARYING =
      Axis.OF_CELL.stream().filter(axis -> !SHARED.contains(axis)).toList();

  /** Whether the cell is shown to have a larger mean than the fastest. */
  public boolean isSlower(Comparison other) {
    return standings.isSlower(other.runs(), fastest);
  }

  /** Whether all others are. A few solved runs give an interval, but not one to rest that on. */
  public boolean isWon() {
    return fastest.isUsable() && others.stream().allMatch(this::isSlower);
  }

  /** The cells that no other is shown to beat. The fastest, if known poorly, may beat none. */
  public List<CellSummary> unbeaten() {
    List<CellSummary> all = cells().toList();
    return all.stream().filter(cell -> !standings.isBeaten(cell, all)).toList();
  }

  /** The fastest first. */
  public Stream<CellSummary> cells() {
    return Stream.concat(Stream.of(fastest), others.stream().map(Comparison::runs));
  }

  /** The least exact value among the cells that cannot be the fastest for their doubt; else +∞. */
  public double leastExactInDoubt() {
    return cells()
        .filter(cell -> !cell.hasRuntime() && !Double.isNaN(cell.log10Exact()))
        .mapToDouble(CellSummary::leastMean)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public int size() {
    return 1 + others.size();
  }

  /** If not, {@link #fastest} is only the cell that the others are tested against. */
  public boolean hasFastest() {
    return fastest.hasRuntime();
  }
}
