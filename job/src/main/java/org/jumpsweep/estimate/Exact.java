package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.estimate.chunks.Round.Chunk;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.ExactRuntime;

/** The exact expected runtime, as one chunk. It takes seconds at most, so has no work limit. */
final class Exact implements Estimator {
  private final Experiment solving;
  private @Nullable Chunk solved;

  Exact(Cell cell) {
    solving = (seed, work) -> solve(cell, work);
  }

  private static double[] solve(Cell cell, Work work) {
    ExactRuntime.Solution solution = ExactRuntime.of(cell).orElseThrow().solve(work.continued());
    work.add(solution.steps());
    return DoubleStream.of(solution.log10Runtime()).filter(Double::isFinite).toArray();
  }

  @Override
  public Optional<Round> nextRound(EstimateRequest request) {
    return solved != null
        ? Optional.empty()
        : Optional.of(new Round(solving, List.of(0), Long.MAX_VALUE, one -> solved = one));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    if (solved == null || solved.result().isEmpty()) {
      return Estimate.withoutValue(Method.EXACT, 0);
    }
    OptionalDouble log10 = OptionalDouble.of(solved.result().get()[0]);
    return new Estimate(Method.EXACT, log10, OptionalDouble.of(0), true, solved.steps());
  }
}
