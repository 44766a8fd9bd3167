package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.estimate.chunks.Round.Chunk;
import org.jumpsweep.estimate.chunks.Work;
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
final class Sampling extends Averaging {
  // The results of a trial, by the numbers that checkpoints hold.
  private static final int CLEAR = 0;
  private static final int RARE_TAIL = 1;

  /** A rare tail that no runs within the limit would show, or rule out. */
  private static final int HOPELESS = 2;

  private static final int NO_TRIAL_YET = -1;

  private final DirectRuns direct;
  private int verdict = NO_TRIAL_YET;
  private long trialSteps;

  Sampling(DirectRuns direct) {
    super(Method.SAMPLING, direct, PooledMean::ofRatio);
    this.direct = direct;
  }

  @Override
  public Optional<Round> nextRound(EstimateRequest request) {
    if (verdict == CLEAR || verdict == HOPELESS) {
      return Optional.empty();
    }
    EstimateRequest left = request.part(request.relError(), trialSteps);
    return super.nextRound(left).or(() -> trial(super.result(left), request.maxSteps()));
  }

  @Override
  public Estimate result(EstimateRequest request) {
    Estimate mean = super.result(request);
    boolean inDoubt = mean.log10Mean().isPresent() && isInDoubt(mean);
    OptionalDouble error = inDoubt ? OptionalDouble.empty() : mean.relError();
    long steps = mean.steps() + trialSteps;
    return new Estimate(
        mean.method(), mean.log10Mean(), error, mean.converged() && !inDoubt, steps);
  }

  /** Before the first trial, knowledge alone may clear the mean. */
  private boolean isInDoubt(Estimate mean) {
    return verdict == NO_TRIAL_YET
        ? ruling(new Judge(questionOf(mean), 0, Heartbeat.NONE)) != Ruling.CLEAR
        : verdict != CLEAR;
  }

  private Optional<Round> trial(Estimate mean, long maxSteps) {
    if (!mean.converged() || !isInDoubt(mean)) {
      return Optional.empty();
    }
    Question question = questionOf(mean);
    Experiment trial = (seed, work) -> new double[] {judge(question, maxSteps, work)};
    long left = maxSteps - trialSteps - mean.steps();
    return Optional.of(new Round(trial, List.of(0), left, this::note));
  }

  private Question questionOf(Estimate mean) {
    long runs = (long) chunks.count() * direct.runs();
    double value = Log10.value(mean.log10Mean().orElseThrow());
    return new Question(direct.cell(), Mean.ofSolved(runs, value, mean.relError().orElseThrow()));
  }

  private static int judge(Question question, long maxSteps, Work work) {
    Judge judge = new Judge(question, work.left(), work.continued());
    Ruling ruling = ruling(judge);
    work.add(judge.spent());
    if (ruling == Ruling.CLEAR) {
      return CLEAR;
    }
    boolean isHopeless =
        ruling == Ruling.UNTRIED
            || judge.metItsLimit()
            || Judge.hidesDrawnCost(question.cell(), question.means().get(0), (double) maxSteps);
    return isHopeless ? HOPELESS : RARE_TAIL;
  }

  private static Ruling ruling(Judge judge) {
    return judge.judgement().rulings().get(0);
  }

  private void note(Chunk trial) {
    verdict = (int) trial.result().orElseThrow()[0];
    trialSteps += trial.steps();
    if (verdict == RARE_TAIL) {
      leastChunks = 4.0 * chunks.count();
    }
  }
}
