package org.jumpsweep.kernel;

import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.cache.LastUsed;

/**
 * A cell's function at its n and k, by the number of zeros. Engines ask it for ranks, and choose
 * their shortcuts by its shape. Any number of threads may share one.
 */
public abstract class Landscape {
  private static final LastUsed<Cell, Landscape> LAST = new LastUsed<>(Landscape::find);

  final int n;
  private final int bestRank;

  /** How many distinct values it has. */
  final int levels;

  Landscape(int n, int bestRank, int levels) {
    this.n = n;
    this.bestRank = bestRank;
    this.levels = levels;
  }

  /** An expression that fails, or is constant, is an illegal argument that names the place. */
  public static Landscape of(Cell cell) {
    Landscape view = cell.function().view;
    return view != null ? view : LAST.of(cell);
  }

  private static Landscape find(Cell cell) {
    return cell.function().isExpression() ? Tabulated.shared(cell) : Presets.of(cell);
  }

  /** Equal for cells that have the same landscape. */
  static List<Object> key(Cell cell) {
    // A label names k wherever the values depend on it.
    boolean hasK = !cell.function().isExpression() || cell.function().label().contains("k");
    return List.of(cell.function(), cell.n(), hasK || cell.function().view != null ? cell.k() : 0);
  }

  /** From 0 up, in the order of the values, equal where they are. On Jump it is Equation (1). */
  public abstract int rank(int zeros);

  public final double value(int zeros) {
    return valueOfRank(rank(zeros));
  }

  double valueOfRank(int rank) {
    return rank;
  }

  /** The rank of the value that has so many distinct values above it. */
  abstract int rankOfLevel(int level);

  /** No point with more zeros than this has at least this rank. It may exceed n. */
  public abstract int mostZeros(int rank);

  /** Whether two numbers of zeros share a value. */
  public boolean hasTies() {
    return levels <= n;
  }

  /** The rank of every optimum. */
  public final int bestRank() {
    return bestRank;
  }

  public final boolean isOptimum(int zeros) {
    return rank(zeros) == bestRank;
  }

  /**
   * The last number of zeros, up to a limit, of a <em>slope</em> from this one on: a stretch on
   * which the rank strictly rises or strictly falls. An optimum is a slope by itself.
   */
  public int slopeEnd(int zeros, int limit) {
    return Math.min(limit, slopeEnd(zeros));
  }

  /** The same without a limit. It may exceed n. */
  abstract int slopeEnd(int zeros);

  /** Whether some number of zeros in this range, both ends included, has at least this rank. */
  public final boolean reaches(int rank, int fewest, int most) {
    int first = Math.max(0, fewest);
    int last = Math.min(most, Math.min(n, mostZeros(rank)));
    // The usual answer lies at an end, and there may be many slopes before it.
    if (first <= last && rank(last) >= rank) {
      return true;
    }
    for (int from = first; from <= last; ) {
      int to = rank(from) >= rank ? from : slopeEnd(from, last);
      if (rank(to) >= rank) {
        return true;
      }
      from = to + 1;
    }
    return false;
  }

  /**
   * The numbers of zeros, from some rank up, at which a run may wait longest: those without a
   * fitter neighbour, unless that is an optimum. Of equally fit neighbours it gives the one nearest
   * to n/2, to which a walk among them drifts.
   */
  public final IntStream traps(int leastRank) {
    int last = Math.min(n, mostZeros(leastRank));
    return IntStream.iterate(0, from -> from <= last, from -> slopeEnd(from, last) + 1)
        .map(from -> from < last && rank(from + 1) > rank(from) ? slopeEnd(from, last) : from)
        .filter(top -> rank(top) >= leastRank && isTrap(top));
  }

  private boolean isTrap(int zeros) {
    int inward = zeros + Integer.signum(n / 2 - zeros);
    return !isOptimum(zeros)
        && !leadsOn(zeros, zeros - 1)
        && !leadsOn(zeros, zeros + 1)
        && (inward == zeros || rank(inward) != rank(zeros));
  }

  private boolean leadsOn(int zeros, int next) {
    return next >= 0 && next <= n && rank(next) > rank(zeros) && !isOptimum(next);
  }

  /** Whether all ones is the only other number that is at least as fit, as from Jump's plateau. */
  public final boolean isIsolated(int zeros) {
    int rank = rank(zeros);
    return rank < bestRank && !reaches(rank, 1, zeros - 1) && !reaches(rank, zeros + 1, n);
  }
}
