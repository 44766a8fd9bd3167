package org.jumpsweep.theory;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jumpsweep.algorithm.ea.Ea;
import org.jumpsweep.algorithm.ga.Ga;
import org.jumpsweep.algorithm.islands.Islands;
import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.algorithm.stagnation.SdEa;
import org.jumpsweep.algorithm.stagnation.SdRls;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.OneParentAlgorithm;
import org.jumpsweep.kernel.Start;

/**
 * The formula, sum or chain that gives a cell's expected runtime within seconds.
 *
 * @param size a guess of the work from the cell alone, in steps of about a nanosecond
 * @param whyStuck if a run can be stuck for good, why, and what to do about it
 */
public record ExactRuntime(
    double size, Optional<String> whyStuck, Function<Heartbeat, Solution> solver) {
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

  /**
   * An expected runtime.
   *
   * @param log10Runtime log10 of the expected evaluations; +∞ if a run may never end
   * @param steps the offspring listed and the rows combined
   */
  public record Solution(double log10Runtime, long steps) {
    /** For one parent, from the time that follows the first evaluation, by that point's zeros. */
    static Solution fromStart(Cell cell, IntFunction<Wide> time, long steps) {
      Wide mean =
          cell.start() == Start.UNIFORM ? meanOverPoints(cell.n(), time) : time.apply(cell.k());
      return new Solution(mean.plus(Wide.ONE).log10(), steps);
    }

    private static Wide meanOverPoints(int n, IntFunction<Wide> byZeros) {
      Wide sum = Wide.ZERO;
      Wide total = Wide.ZERO;
      WideRow points = WideRow.binomials(n, n);
      for (int zeros = 0; zeros <= n; zeros++) {
        sum = sum.plus(points.get(zeros).times(byZeros.apply(zeros)));
        total = total.plus(points.get(zeros));
      }
      return sum.over(total);
    }
  }

  /** Empty if there is none. This does none of the work, but asks a plug-in what it accepts. */
  public static Optional<ExactRuntime> of(Cell cell) {
    // By class, since a stored name may be that of a plug-in.
    Algorithm algorithm = Algorithms.behind(cell).orElse(null);
    if (algorithm instanceof Ga) {
      return MutationRuntimes.ofGa(cell);
    } else if (algorithm instanceof Ea) {
      return MutationRuntimes.ofEa(cell);
    } else if (algorithm instanceof Islands) {
      return MutationRuntimes.ofIslands(cell);
    } else if (algorithm instanceof Ollga) {
      return OllgaOnPlateau.runtime(cell);
    } else if (algorithm instanceof SdEa || algorithm instanceof SdRls) {
      return StagnationChain.runtime(cell);
    }
    return algorithm instanceof OneParentAlgorithm one
        ? OneParentChain.runtime(cell, one)
        : Optional.empty();
  }

  static Optional<ExactRuntime> solved(double size, Function<Heartbeat, Solution> solver) {
    return Optional.of(new ExactRuntime(size, Optional.empty(), solver));
  }

  static Optional<ExactRuntime> formula(double log10) {
    return solved(0, beat -> new Solution(log10, 0));
  }

  static Optional<ExactRuntime> stuck(String cause, String cure) {
    String why = cause + ", so a run can be stuck for good and the expected runtime is infinite. ";
    Solution never = new Solution(Double.POSITIVE_INFINITY, 0);
    return Optional.of(new ExactRuntime(0, Optional.of(why + cure), beat -> never));
  }

  /** Whether a run can be stuck for good. */
  public boolean isInfinite() {
    return whyStuck.isPresent();
  }

  /** The expected evaluations, with the same bits on every JVM. */
  public Solution solve(Heartbeat heartbeat) {
    return solver.apply(heartbeat);
  }
}
