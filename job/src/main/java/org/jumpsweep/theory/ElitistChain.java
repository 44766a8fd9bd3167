package org.jumpsweep.theory;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * The chain on the zeros of one parent whose fitness never falls. So the states of one value are
 * solved together, from the fittest down.
 *
 * <p>The chain is banded. Beyond its mode the chance of a move only falls, so the moves from some
 * length on are left out once they could change no digit, even by leading to the slowest state.
 */
final class ElitistChain {
  private static final double NO_DIGIT = 1e-20;

  /** A wider gap is taken to span the whole function. */
  private static final int WIDEST_GAP = 1000;

  /**
   * The ways out of a state in one iteration.
   *
   * @param afterwards the sum of each one's chance times the expected time after it
   */
  record Exits(Wide chance, Wide afterwards) {}

  private final Cell cell;
  private final Landscape landscape;

  /** By zeros, the expected time; known for the fitter states. */
  private final Wide[] times;

  private final NavigableSet<Integer> fitter = new TreeSet<>();

  /** The time of the slowest state that is settled. */
  Wide longest = Wide.ONE;

  /** How many moves were worked out. */
  long steps;

  ElitistChain(Cell cell) {
    this.cell = cell;
    landscape = Landscape.of(cell);
    times = new Wide[cell.n() + 1];
  }

  /**
   * Solves all states that a run can reach, and adds the first evaluation.
   *
   * @param solver gives the times of equally fit states, or none if they have no way out
   */
  Solution solve(Function<int[], List<Wide>> solver) {
    int leastRank = cell.start() == Start.UNIFORM ? 0 : landscape.rank(cell.k());
    int[] order =
        IntStream.rangeClosed(0, cell.n())
            .filter(zeros -> landscape.rank(zeros) >= leastRank)
            .mapToLong(zeros -> (long) -landscape.rank(zeros) << Integer.SIZE | zeros)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    for (int from = 0, to = 0; from < order.length; from = to) {
      while (to < order.length && landscape.rank(order[to]) == landscape.rank(order[from])) {
        to++;
      }
      int[] equals = Arrays.copyOfRange(order, from, to);
      List<Wide> found = from == 0 ? Collections.nCopies(to, Wide.ZERO) : solver.apply(equals);
      if (found.isEmpty()) {
        return new Solution(Double.POSITIVE_INFINITY, steps);
      }
      for (int i = 0; i < equals.length; i++) {
        times[equals[i]] = found.get(i);
        fitter.add(equals[i]);
        longest = longest.isBelow(found.get(i)) ? found.get(i) : longest;
      }
    }
    return Solution.fromStart(cell, zeros -> times[zeros], steps);
  }

  /**
   * The moves to fitter states, by a law that changes the zeros by at most the reach. Only of a law
   * with one mode can any be left out.
   */
  Exits exits(int zeros, int reach, boolean hasOneMode, IntFunction<Wide> chanceOf) {
    Wide leftOut = hasOneMode ? Wide.of(NO_DIGIT / cell.n()) : Wide.ZERO;
    Wide chance = Wide.ZERO;
    Wide afterwards = Wide.ZERO;
    for (NavigableSet<Integer> side :
        List.of(
            fitter.subSet(zeros - reach, true, zeros, false).descendingSet(),
            fitter.subSet(zeros, false, zeros + reach, true))) {
      Wide before = Wide.ZERO;
      for (int next : side) {
        Wide move = chanceOf.apply(next);
        chance = chance.plus(move);
        afterwards = afterwards.plus(move.times(times[next]));
        steps++;
        if (move.isBelow(before)
            && move.isBelow(leftOut.times(chance))
            && move.times(longest).isBelow(leftOut.times(Wide.ONE.plus(afterwards)))) {
          break;
        }
        before = move;
      }
    }
    return new Exits(chance, afterwards);
  }

  /** About how many states a run can reach. */
  static double states(Cell cell) {
    return cell.start() == Start.PLATEAU && !cell.function().isExpression()
        ? 2.0 * cell.k()
        : cell.n();
  }

  /** About how many moves of a state count, where up to so many bits flip. */
  static double band(Cell cell, int flips) {
    // On a preset all ways lead to the slowest state, so no rare move to it matters.
    return Math.min(cell.n(), flips + (cell.function().isExpression() ? widestGap(cell) : 0));
  }

  /** The greatest distance from a state to the nearest fitter one. */
  static int widestGap(Cell cell) {
    if (!cell.function().isExpression()) {
      return cell.k();
    }
    Landscape landscape = Landscape.of(cell);
    int gap = 1;
    for (int zeros : landscape.traps(0).toArray()) {
      while (!landscape.reaches(landscape.rank(zeros) + 1, zeros - gap, zeros + gap)) {
        if (++gap > WIDEST_GAP) {
          return cell.n();
        }
      }
    }
    return gap;
  }

  /** The sum of a power of the sizes of all sets of equally fit states, but for the optima. */
  static double ties(Cell cell, int power) {
    Landscape landscape = Landscape.of(cell);
    if (!landscape.hasTies() || !cell.function().isExpression()) {
      return landscape.hasTies() ? StrictMath.pow(cell.k(), power) : 0;
    }
    int[] sizes = new int[landscape.bestRank() + 1];
    IntStream.rangeClosed(0, cell.n()).forEach(zeros -> sizes[landscape.rank(zeros)]++);
    return IntStream.of(sizes)
        .limit(landscape.bestRank())
        .filter(size -> size > 1)
        .mapToDouble(size -> StrictMath.pow(size, power))
        .sum();
  }
}
