package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.estimate.chunks.Round.Chunk;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.stats.doubt.Judge;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.stats.doubt.Ruling;

/**
 * The runtime as the mean of direct runs. They may all have missed a rare long run, so a mean that
 * meets its target must also pass a {@link Judge}. Each failed trial asks for four times the runs,
 * unless no number within the limit could pass.
 */
final class Sampling implements Estimator {
  private final DirectRuns direct;
  private final Averaging<PooledMean.Ratio> runs;

  /** The latest trial's; null before the first. */
  private @Nullable TrialOutcome outcome;

  private long trialSteps;

  private Sampling(DirectRuns direct) {
    this.direct = direct;
    runs = direct.averaging();
  }

  static Estimator estimator(Cell cell, double relError) {
    return new Sampling(DirectRuns.forError(cell, relError));
  }

  @Override
  public Method method() {
    return Method.SAMPLING;
  }

  @Override
  public Optional<Round<?>> nextRound(EstimateRequest request) {
    if (outcome != null && outcome != TrialOutcome.RARE_TAIL) {
      return Optional.empty();
    }
    EstimateRequest left = request.part(request.relError(), trialSteps);
    return runs.nextRound(left).or(() -> trial(runs.result(left), request));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    Estimate mean = runs.result(request);
    boolean inDoubt =
        outcome == null
            ? mean.log10Mean().isPresent() && mayFail(mean)
            : outcome != TrialOutcome.CLEAR;
    return new Estimate(
        method(),
        mean.log10Mean(),
        inDoubt ? OptionalDouble.empty() : mean.relError(),
        mean.converged() && !inDoubt,
        mean.steps() + trialSteps);
  }

  /** Empty unless the mean has met its target, and knowledge alone does not clear it. */
  private Optional<Round<?>> trial(Estimate mean, EstimateRequest request) {
    long left = request.maxSteps() - trialSteps - mean.steps();
    return mean.converged() && (outcome != null || mayFail(mean))
        ? Optional.of(
            new Round<>(
                new Check(questionOf(mean), request.maxSteps()), List.of(0), left, this::note))
        : Optional.empty();
  }

  private boolean mayFail(Estimate mean) {
    return new Judge(questionOf(mean), 0, Heartbeat.NONE).judgement().rulings().get(0)
        != Ruling.CLEAR;
  }

  private Question questionOf(Estimate mean) {
    return new Question(
        direct.cell(),
        Mean.ofSolved(
            (long) runs.count() * direct.runs(),
            Log10.value(mean.log10Mean().orElseThrow()),
            mean.relError().orElseThrow()));
  }

  private void note(Chunk<TrialOutcome> trial) {
    outcome = trial.result().orElseThrow();
    trialSteps += trial.steps();
    if (outcome == TrialOutcome.RARE_TAIL) {
      runs.demand(4.0 * runs.count());
    }
  }

  private enum TrialOutcome implements Experiment.Packable {
    CLEAR,
    RARE_TAIL,
    /** A rare tail that no runs within the limit would show, or rule out. */
    HOPELESS;

    @Override
    public double[] numbers() {
      return new double[] {List.of(values()).indexOf(this)};
    }
  }

  private record Check(Question question, long maxSteps) implements Experiment<TrialOutcome> {
    @Override
    public Optional<TrialOutcome> perform(int index, Work work) {
      Judge judge = new Judge(question, work.left(), work.continued());
      Ruling ruling = judge.judgement().rulings().get(0);
      work.add(judge.spent());
      if (ruling == Ruling.CLEAR) {
        return Optional.of(TrialOutcome.CLEAR);
      }
      boolean isHopeless =
          ruling == Ruling.UNTRIED
              || judge.metItsLimit()
              || Judge.hidesDrawnCost(question.cell(), question.means().get(0), (double) maxSteps);
      return Optional.of(isHopeless ? TrialOutcome.HOPELESS : TrialOutcome.RARE_TAIL);
    }

    @Override
    public TrialOutcome read(double[] numbers) {
      return List.of(TrialOutcome.values()).get((int) numbers[0]);
    }
  }
}
