package org.jumpsweep.theory;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ea.Ea;
import org.jumpsweep.algorithm.islands.Islands;
import org.jumpsweep.algorithm.ollga.HeavyOllga;
import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.algorithm.rls.LocalOptima;
import org.jumpsweep.algorithm.rls.Rls;
import org.jumpsweep.algorithm.stagnation.SdEa;
import org.jumpsweep.algorithm.stagnation.SdRls;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.ExactChain.Solution;

/** The formula, sum or chain that gives a cell's expected runtime within seconds. */
public final class ExactRuntime {
  private static final String LOCAL_SEARCH =
      "rls up to n = 1,000,000; sd_ea and sd_rls up to n = 1,000, or with reliability from n^2 and gaps up to 12 up to n = 40,000, where few numbers of ones share a value; ";

  /** What {@link #of} admits at least on another function than plain Jump, in words. */
  public static final String FUNCTIONS =
      LOCAL_SEARCH
          + "ea up to n = 1,000, and without beta up to n = 1,000,000 where gaps and ties are few; and ga at its defaults from a uniform start with "
          + ExactChain.coverage(Start.UNIFORM);

  /** What {@link #of} admits at least beyond Algorithm 1, in words. */
  public static final String RIVALS =
      LOCAL_SEARCH
          + "ea from the plateau; ea from a uniform start up to n = 1,000,000 with chi from 1e-100 to 40"
          + " (more at a smaller n), or with beta up to n = 1,000; and from the plateau ga with p_c ="
          + " 0, ollga with k and chi up to 1,000,000, and heavy_ollga up to n = 100,000 and k = 100";

  /**
   * The time of a term of {@link OllgaOnPlateau}, with its two exponentials, in a chain's steps.
   */
  private static final double STEPS_PER_TERM = 50;

  private static final double MOST_TERMS = 3e8;

  private final double size;
  private final boolean isInfinite;
  private final Function<Heartbeat, Solution> solver;

  private ExactRuntime(double size, boolean isInfinite, Function<Heartbeat, Solution> solver) {
    this.size = size;
    this.isInfinite = isInfinite;
    this.solver = solver;
  }

  /** Empty if there is none. This does none of the work. */
  public static Optional<ExactRuntime> of(Cell cell) {
    String name = cell.algorithm().name();
    if (Algorithms.isPlugin(name) || Algorithms.behind(cell).isEmpty()) {
      return Optional.empty();
    }
    return switch (name) {
      case Rls.NAME -> ofRls(cell);
      case SdEa.NAME, SdRls.NAME -> ofStagnationDetection(cell);
      case Islands.NAME -> ofIslands(cell);
      default -> cell.function().isJump() ? onJump(cell, name) : onOtherFunction(cell, name);
    };
  }

  /** A guess of the work from the cell alone, in steps of about a nanosecond. */
  public double size() {
    return size;
  }

  /** Whether a run can be stuck for good. */
  public boolean isInfinite() {
    return isInfinite;
  }

  /** The expected evaluations, with the same bits on every JVM. */
  public Solution solve(Heartbeat heartbeat) {
    return solver.apply(heartbeat);
  }

  /**
   * Why a run of a cell whose runtime {@link #isInfinite} can be stuck, and what to do about it.
   */
  public static String whyStuck(Cell cell) {
    String outcome = ", so a run can be stuck for good and the expected runtime is infinite. ";
    if (cell.algorithm().name().equals(Rls.NAME)) {
      return "no single flip leaves a local optimum"
          + outcome
          + "Leave the cell out, or use sd_rls";
    }
    return (cell.mutationRate() == 0 ? "no bit ever flips" : "every bit always flips")
        + outcome
        + "Leave the cell out, for instance with \"where\": \"chi > 0 && chi < n\"";
  }

  private static Optional<ExactRuntime> ofRls(Cell cell) {
    if (new LocalOptima(cell).mayHoldARun()) {
      return formula(Double.POSITIVE_INFINITY);
    }
    return RlsChain.covers(cell)
        ? solved(RlsChain.size(cell), beat -> RlsChain.solve(cell))
        : Optional.empty();
  }

  private static Optional<ExactRuntime> ofStagnationDetection(Cell cell) {
    return StagnationChain.covers(cell)
        ? solved(StagnationChain.size(cell), beat -> StagnationChain.solve(cell, beat))
        : Optional.empty();
  }

  /** Where chance has no part in mutation, islands that start alike stay alike, as one EA. */
  private static Optional<ExactRuntime> ofIslands(Cell cell) {
    Cell one = cell.with(Axis.ALGORITHM, Ea.NAME).with(Axis.MU, 1).with(Axis.P_C, 0);
    return of(one).filter(ExactRuntime::isInfinite);
  }

  private static Optional<ExactRuntime> onJump(Cell cell, String name) {
    if (name.equals(Variant.ALGORITHM_1.name())) {
      return ofGa(cell);
    }
    return switch (name) {
      case Ea.NAME -> ofEa(cell);
      case Ollga.NAME, HeavyOllga.NAME -> ofOllga(cell);
      default -> Optional.empty();
    };
  }

  private static Optional<ExactRuntime> onOtherFunction(Cell cell, String name) {
    boolean isEa = name.equals(Ea.NAME);
    boolean isGa = name.equals(Variant.ALGORITHM_1.name());
    if (!isEa && !isGa && !name.equals(Ollga.NAME) && !name.equals(HeavyOllga.NAME)) {
      return Optional.empty();
    }
    Landscape landscape = Landscape.of(cell);
    boolean isFixedRate = !HeavyTail.isOn(cell);
    if (cell.start() == Start.PLATEAU && landscape.isOptimum(cell.k())) {
      return formula(0);
    } else if (isFixedRate && cell.chi() == 0) {
      return formula(Double.POSITIVE_INFINITY);
    } else if (!isEa && !isGa) {
      return Optional.empty();
    } else if (cell.start() == Start.PLATEAU && landscape.isIsolated(cell.k())) {
      // Nothing below the plateau is ever kept, so the run is like one on Jump.
      return of(cell.with(Axis.FUNCTION, Objective.JUMP));
    } else if (isFixedRate && cell.start() == Start.UNIFORM && 2 * cell.chi() == cell.n()) {
      return formula(-InitialPopulations.log10ShareOfOptima(cell));
    } else if (isGa) {
      return chainOfGa(cell);
    } else if (isFixedRate && cell.chi() == cell.n()) {
      return formula(log10ByComplement(cell, landscape));
    }
    return EaChain.covers(cell)
        ? solved(EaChain.size(cell), beat -> EaChain.solve(cell, beat))
        : Optional.empty();
  }

  /** The (1+1) EA whose only offspring is the complement ends at once or never. */
  private static double log10ByComplement(Cell cell, Landscape landscape) {
    boolean isUniform = cell.start() == Start.UNIFORM;
    IntStream starts = isUniform ? IntStream.rangeClosed(0, cell.n()) : IntStream.of(cell.k());
    if (!starts.allMatch(
        zeros -> landscape.isOptimum(zeros) || landscape.isOptimum(cell.n() - zeros))) {
      return Double.POSITIVE_INFINITY;
    }
    return Log10.of(isUniform ? 2 - Log10.value(InitialPopulations.log10ShareOfOptima(cell)) : 2);
  }

  private static Optional<ExactRuntime> ofGa(Cell cell) {
    if (HeavyTail.isOn(cell)) {
      return cell.start() == Start.PLATEAU && cell.pC() == 0
          ? byMutationAlone(cell)
          : Optional.empty();
    }
    // No formula depends on the tie rule.
    OptionalDouble formula = ClosedForm.log10Runtime(cell);
    if (formula.isPresent()) {
      return formula(formula.getAsDouble());
    }
    return chainOfGa(cell);
  }

  private static Optional<ExactRuntime> chainOfGa(Cell cell) {
    return cell.algorithm().isAlgorithm1() && ExactChain.covers(cell)
        ? solved(ExactChain.size(cell), beat -> ExactChain.solve(cell, beat))
        : Optional.empty();
  }

  private static Optional<ExactRuntime> ofEa(Cell cell) {
    if (cell.start() == Start.PLATEAU) {
      return byMutationAlone(cell);
    }
    if (!HeavyTail.isOn(cell) && 2 * cell.chi() == cell.n()) {
      // Every point is uniform.
      return formula(cell.n() * Log10.of(2));
    }
    if (!HeavyTail.isOn(cell) && (cell.chi() == 0 || cell.chi() == cell.n())) {
      // The only offspring is a copy or the complement, which leaves some starts stuck unless n =
      // 1.
      return formula(cell.n() == 1 && cell.chi() == 1 ? Log10.of(1.5) : Double.POSITIVE_INFINITY);
    }
    return EaOnJump.covers(cell)
        ? solved(EaOnJump.size(cell), beat -> EaOnJump.solve(cell, beat))
        : Optional.empty();
  }

  private static Optional<ExactRuntime> ofOllga(Cell cell) {
    if (!HeavyTail.isOn(cell) && isOllgaStuck(cell)) {
      return formula(Double.POSITIVE_INFINITY);
    }
    double terms = OllgaOnPlateau.terms(cell);
    return cell.start() == Start.PLATEAU && terms <= MOST_TERMS
        ? solved(STEPS_PER_TERM * terms, beat -> OllgaOnPlateau.solve(cell, beat))
        : Optional.empty();
  }

  /** With χ = n and a bias of 0 or 1, it only ever sees the parent and its complement. */
  private static boolean isOllgaStuck(Cell cell) {
    double bias = Ollga.BIAS.number(cell);
    boolean complementHelps = cell.start() == Start.PLATEAU ? cell.k() == cell.n() : cell.n() == 1;
    return cell.chi() == 0 || (cell.chi() == cell.n() && bias % 1 == 0 && !complementHelps);
  }

  private static Optional<ExactRuntime> byMutationAlone(Cell cell) {
    return formula(Log10.sum(Log10.of(cell.mu()), EaOnJump.log10PlateauWait(cell)));
  }

  private static Optional<ExactRuntime> formula(double log10) {
    return Optional.of(
        new ExactRuntime(0, Double.isInfinite(log10), beat -> new Solution(log10, 1, 0)));
  }

  private static Optional<ExactRuntime> solved(double size, Function<Heartbeat, Solution> solver) {
    return Optional.of(new ExactRuntime(size, false, solver));
  }
}
