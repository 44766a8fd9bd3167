package org.jumpsweep.theory;

import static org.jumpsweep.theory.EaOnJump.log10PlateauWait;
import static org.jumpsweep.theory.ExactRuntime.formula;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;

/**
 * The exact runtimes of the algorithms that mutate at the rate χ/n. Each is infinite, or a formula
 * since every offspring has the same chance, or else left to a chain.
 */
final class MutationRuntimes {
  private MutationRuntimes() {}

  /** No formula depends on the tie rule. */
  static Optional<ExactRuntime> ofGa(Cell cell) {
    return ofElitist(cell).or(() -> ofGaOnJump(cell)).or(() -> ExactChain.runtime(cell));
  }

  static Optional<ExactRuntime> ofEa(Cell cell) {
    boolean isOneJump = cell.function().isJump() && cell.start() == Start.PLATEAU;
    return ofElitist(cell)
        .or(() -> isOneJump ? byMutationAlone(cell, log10PlateauWait(cell)) : Optional.empty())
        .or(() -> hasRate(cell, 1) ? byComplement(cell) : EaChain.runtime(cell));
  }

  /** Where chance has no part in mutation, islands that start alike stay alike, as one EA. */
  static Optional<ExactRuntime> ofIslands(Cell cell) {
    return ofEa(cell.with(Axis.ALGORITHM, "ea").with(Axis.MU, 1).with(Axis.P_C, 0))
        .filter(ExactRuntime::isInfinite);
  }

  /** For a run that ends at its start, or in which no bit flips; empty for any other. */
  static Optional<ExactRuntime> withoutSearch(Cell cell) {
    if (cell.start() == Start.PLATEAU && Landscape.of(cell).isOptimum(cell.k())) {
      return formula(0);
    }
    return hasRate(cell, 0) ? stuck(cell) : Optional.empty();
  }

  /** At any mutation rate but 0 and 1, every offspring may be the optimum. */
  static Optional<ExactRuntime> stuck(Cell cell) {
    return ExactRuntime.stuck(
        cell.mutationRate() == 0 ? "no bit ever flips" : "every bit always flips",
        "Leave the cell out, for instance with \"where\": \"chi > 0 && chi < n\"");
  }

  private static boolean hasRate(Cell cell, double rate) {
    return !HeavyTail.isOn(cell) && cell.chi() == rate * cell.n();
  }

  /** What holds for both the GA and the EA. */
  private static Optional<ExactRuntime> ofElitist(Cell cell) {
    if (cell.start() == Start.UNIFORM && hasRate(cell, 0.5)) {
      // Every point is uniform.
      return formula(-log10ShareOfOptima(cell));
    } else if (cell.start() == Start.PLATEAU
        && !cell.function().isJump()
        && Landscape.of(cell).isIsolated(cell.k())) {
      // Nothing below the plateau is ever kept, so the run is like one on Jump.
      return ExactRuntime.of(cell.with(Axis.FUNCTION, Objective.JUMP));
    }
    return withoutSearch(cell);
  }

  private static Optional<ExactRuntime> ofGaOnJump(Cell cell) {
    if (!cell.function().isJump()) {
      return Optional.empty();
    } else if (hasRate(cell, 1) && complementsMayNeverEnd(cell)) {
      return stuck(cell);
    } else if (cell.start() == Start.UNIFORM) {
      return Optional.empty();
    } else if (HeavyTail.isOn(cell)) {
      return cell.pC() == 0 ? byMutationAlone(cell, log10PlateauWait(cell)) : Optional.empty();
    }
    // For k = n the plateau is one point, so crossover changes nothing.
    boolean isMutation = cell.pC() == 0 || cell.k() == cell.n() || hasRate(cell, 0.5);
    return isMutation ? byMutationAlone(cell, Rivals.log10MutationOnly(cell)) : Optional.empty();
  }

  private static boolean complementsMayNeverEnd(Cell cell) {
    // Copies of one point breed only its complement. That helps if it is the optimum, or if it is
    // as fit and crossover can then mix the two.
    if (cell.start() == Start.PLATEAU) {
      return cell.k() != cell.n() && !(2 * cell.k() == cell.n() && cell.pC() > 0);
    }
    // From n = 3 on, some point is fitter than its complement, and all may start there.
    return cell.n() > 2 || (cell.n() == 2 && cell.pC() == 0);
  }

  private static Optional<ExactRuntime> byMutationAlone(Cell cell, double log10Wait) {
    return Double.isInfinite(log10Wait)
        ? stuck(cell)
        : formula(Log10.sum(Log10.of(cell.mu()), log10Wait));
  }

  /** The (1+1) EA whose only offspring is the complement ends at once or never. */
  private static Optional<ExactRuntime> byComplement(Cell cell) {
    Landscape landscape = Landscape.of(cell);
    boolean isUniform = cell.start() == Start.UNIFORM;
    IntStream starts = isUniform ? IntStream.rangeClosed(0, cell.n()) : IntStream.of(cell.k());
    if (!starts.allMatch(
        zeros -> landscape.isOptimum(zeros) || landscape.isOptimum(cell.n() - zeros))) {
      return stuck(cell);
    }
    return formula(Log10.of(isUniform ? 2 - Log10.value(log10ShareOfOptima(cell)) : 2));
  }

  /** log10 of the chance that a uniform point is an optimum. */
  static double log10ShareOfOptima(Cell cell) {
    Landscape landscape = Landscape.of(cell);
    int most = Math.min(cell.n(), landscape.mostZeros(landscape.bestRank()));
    IntStream optima = IntStream.rangeClosed(0, most).filter(landscape::isOptimum);
    Wide points =
        optima.mapToObj(WideRow.binomials(cell.n(), most)::get).reduce(Wide.ZERO, Wide::plus);
    return points.log10() - cell.n() * Log10.of(2);
  }
}
