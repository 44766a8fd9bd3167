package org.jumpsweep.theory;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jumpsweep.algorithm.ea.Ea;
import org.jumpsweep.algorithm.ga.Ga;
import org.jumpsweep.algorithm.islands.Islands;
import org.jumpsweep.algorithm.ollga.HeavyOllga;
import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.algorithm.rls.Rls;
import org.jumpsweep.algorithm.stagnation.SdEa;
import org.jumpsweep.algorithm.stagnation.SdRls;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.OneParentAlgorithm;
import org.jumpsweep.kernel.Start;

/** The formula, sum or chain that gives a cell's expected runtime within seconds. */
public final class ExactRuntime {
  private static final String LOCAL_SEARCH =
      "a OneParentAlgorithm up to n = 2,000; that with one-bit steps, and rls, up to n = 1,000,000; sd_ea and sd_rls up to n = 1,000, or with reliability from n^2 and gaps up to 12 up to n = 40,000, where few numbers of ones share a value; ";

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

  /** By class, since a stored name may be that of a plug-in. */
  private static final Map<Class<?>, Function<Cell, Optional<ExactRuntime>>> BY_ALGORITHM =
      Map.of(
          Ga.class, MutationRuntimes::ofGa,
          Ea.class, MutationRuntimes::ofEa,
          Islands.class, MutationRuntimes::ofIslands,
          Ollga.class, OllgaOnPlateau::runtime,
          HeavyOllga.class, OllgaOnPlateau::runtime,
          Rls.class, OneParentChain::ofRls,
          SdEa.class, StagnationChain::runtime,
          SdRls.class, StagnationChain::runtime);

  /**
   * An expected runtime.
   *
   * @param log10Runtime log10 of the expected evaluations; +∞ if a run may never end
   * @param states the chain's size
   * @param steps the offspring listed and the rows combined
   */
  public record Solution(double log10Runtime, int states, long steps) {}

  private final double size;
  private final Optional<String> whyStuck;
  private final Function<Heartbeat, Solution> solver;

  private ExactRuntime(
      double size, Optional<String> whyStuck, Function<Heartbeat, Solution> solver) {
    this.size = size;
    this.whyStuck = whyStuck;
    this.solver = solver;
  }

  /**
   * Empty if there is none. This does none of the work, but asks a plug-in which moves it accepts.
   */
  public static Optional<ExactRuntime> of(Cell cell) {
    return Algorithms.behind(cell)
        .map(
            algorithm ->
                BY_ALGORITHM.getOrDefault(
                    algorithm.getClass(),
                    algorithm instanceof OneParentAlgorithm
                        ? OneParentChain::runtime
                        : any -> Optional.empty()))
        .flatMap(runtime -> runtime.apply(cell));
  }

  static Optional<ExactRuntime> solved(double size, Function<Heartbeat, Solution> solver) {
    return Optional.of(new ExactRuntime(size, Optional.empty(), solver));
  }

  static Optional<ExactRuntime> formula(double log10) {
    return solved(0, beat -> new Solution(log10, 1, 0));
  }

  static Optional<ExactRuntime> stuck(String cause, String cure) {
    String why = cause + ", so a run can be stuck for good and the expected runtime is infinite. ";
    return Optional.of(
        new ExactRuntime(
            0, Optional.of(why + cure), beat -> new Solution(Double.POSITIVE_INFINITY, 1, 0)));
  }

  /** A guess of the work from the cell alone, in steps of about a nanosecond. */
  public double size() {
    return size;
  }

  /** Whether a run can be stuck for good. */
  public boolean isInfinite() {
    return whyStuck.isPresent();
  }

  /** If so, why, and what to do about it. */
  public Optional<String> whyStuck() {
    return whyStuck;
  }

  /** The expected evaluations, with the same bits on every JVM. */
  public Solution solve(Heartbeat heartbeat) {
    return solver.apply(heartbeat);
  }
}
