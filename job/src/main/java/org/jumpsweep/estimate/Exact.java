package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.estimate.chunks.Round.Chunk;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.theory.ExactRuntime;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * The exact expected runtime, as a single chunk. It takes seconds at most, so has no work limit.
 */
final class Exact implements Estimator {
  private final Cell cell;
  private @Nullable Chunk<Solved> solved;

  Exact(Cell cell) {
    this.cell = cell;
  }

  static boolean covers(Cell cell) {
    return ExactRuntime.of(cell).isPresent();
  }

  @Override
  public Method method() {
    return Method.EXACT;
  }

  @Override
  public Optional<Round<?>> nextRound(EstimateRequest request) {
    return solved != null
        ? Optional.empty()
        : Optional.of(
            new Round<>(new Solve(cell), List.of(0), Long.MAX_VALUE, one -> solved = one));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    if (solved == null || solved.result().isEmpty()) {
      return Estimate.withoutValue(method(), 0);
    }
    OptionalDouble log10 = OptionalDouble.of(solved.result().get().log10);
    return new Estimate(method(), log10, OptionalDouble.of(0), true, solved.steps());
  }

  private record Solved(double log10) implements Experiment.Packable {
    @Override
    public double[] numbers() {
      return new double[] {log10};
    }
  }

  private record Solve(Cell cell) implements Experiment<Solved> {
    @Override
    public Optional<Solved> perform(int index, Work work) {
      Solution solution = ExactRuntime.of(cell).orElseThrow().solve(work.continued());
      work.add(solution.steps());
      return Optional.of(new Solved(solution.log10Runtime()))
          .filter(one -> Double.isFinite(one.log10));
    }

    @Override
    public Solved read(double[] numbers) {
      return new Solved(numbers[0]);
    }
  }
}
