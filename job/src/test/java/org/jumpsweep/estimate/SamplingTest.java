package org.jumpsweep.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
  /** One run in a thousand collapses, which takes the mean from 2,560 to over 20,000. */
  private static final Cell RARE_COLLAPSES = new Cell(100, 3, 130, 0.3, 1, Start.UNIFORM);

  private static Estimate sample(Cell cell, double relError, long maxSteps) {
    EstimateRequest request = new EstimateRequest(Method.SAMPLING, relError, maxSteps);
    return Estimates.of(cell, request);
  }

  @Test
  void neverSpendsMoreThanItsLimit() {
    Random random = new Random(1);
    int converged = 0;
    for (int i = 0; i < 200; i++) {
      // A small chi gives long tails, so that some chunks are cut off.
      Start start = i % 2 == 0 ? Start.UNIFORM : Start.PLATEAU;
      Cell cell = new Cell(12, 2, 2 + random.nextInt(30), 0.1 + random.nextDouble(), 1, start);
      long limit = (long) Math.pow(10, 6 * random.nextDouble());
      Estimate estimate = sample(cell, 0.05, limit);
      assertThat(estimate.steps()).as("%s within %s", cell, limit).isLessThanOrEqualTo(limit);
      converged += estimate.converged() ? 1 : 0;
    }
    assertThat(converged).isBetween(1, 199);
  }

  /** Runs of one evaluation, but for one of 609, so that the first 32 have the mean 20. */
  private record OneLongRun() implements Experiment {
    @Override
    public double[] perform(long seed, Work work) {
      long length = seed == Experiment.firstSeed(20) ? 609 : 1;
      for (int i = 0; i < length; i++) {
        work.step();
      }
      return new double[] {Math.log10((double) length), 0};
    }

    Estimate within(long maxSteps) {
      return Estimates.finish(
          new Averaging(Method.SAMPLING, this, PooledMean::ofRatio), 0.05, maxSteps);
    }
  }

  @Test
  void aChunkThatWasCutOffIsFinishedOrLeavesNoValue() {
    Estimate finished = new OneLongRun().within(1000);
    assertThat(finished.steps()).isBetween(641L, 1000L);
    assertThat(finished.log10Mean().orElseThrow()).isCloseTo(Math.log10(20), within(1e-9));

    Estimate unfinished = new OneLongRun().within(600);
    assertThat(unfinished.log10Mean()).isEmpty();
  }

  @Test
  void aMeanThatMayHaveMissedRareLongRunsHasNotConverged() {
    EstimateRequest request = new EstimateRequest(Method.SAMPLING, 0.05, 2_000_000);
    Estimate unchecked =
        new Averaging(
                Method.SAMPLING, DirectRuns.forError(RARE_COLLAPSES, 0.05), PooledMean::ofRatio)
            .complete(request, Heartbeat.NONE);
    assertThat(unchecked.converged()).isTrue();
    assertThat(Math.pow(10, unchecked.log10Mean().orElseThrow())).isLessThan(3000);

    Estimate checked = Estimates.of(RARE_COLLAPSES, request);
    assertThat(checked.converged()).isFalse();
    assertThat(checked.relError()).isEmpty();
  }

  /** The runs average about 740, and the true mean is 1.2e5. */
  @Test
  void aMeanThatNeverGotToItsTrialHasNoError() {
    Estimate stopped = sample(new Cell(20, 3, 100, 0.05, 1, Start.UNIFORM), 0.05, 60_000);
    assertThat(stopped.log10Mean()).isPresent();
    assertThat(stopped.relError()).isEmpty();
  }

  /** The true mean is 11,090, and 600 runs average about 8,000. */
  @Test
  void aCostThatNoAffordableSampleShowsEndsTheWorkAtOnce() {
    Cell cell =
        Cells.parse("40 3 1 20 1 plateau heavy_ollga(beta=1.5,offspring=1e8,offspring_beta=2)");
    Estimate sampled = sample(cell, 0.1, 1_000_000_000);
    assertThat(sampled.converged()).isFalse();
    assertThat(sampled.relError()).isEmpty();
    assertThat(sampled.steps()).isLessThan(100_000_000);
    assertThat(Estimators.choose(cell, EstimateRequest.DEFAULT).method()).isEqualTo(Method.EXACT);
  }

  @ParameterizedTest
  @CsvSource({"SPLITTING, plateau", "MILESTONING, plateau", "RENEWAL, uniform"})
  void noOtherMethodPassesItsLimit(Method method, String start) {
    for (long limit : new long[] {1, 1000, 300_000}) {
      Cell cell = Cells.parse("1000 3 10 0.3 1 " + start);
      assertThat(Estimates.of(cell, new EstimateRequest(method, 0.01, limit)).steps())
          .isBetween(1L, limit);
    }
  }

  @Test
  void aSoundUniformStartConverges() {
    assertThat(sample(new Cell(60, 3, 30, 1, 1, Start.UNIFORM), 0.1, 10_000_000).converged())
        .isTrue();
  }

  @Test
  void whatTheFirstVersionSampledFromAUniformStartIsOutdated() {
    OptionalDouble value = OptionalDouble.of(3.4);
    OptionalDouble error = OptionalDouble.of(0.01);
    Estimate first = new Estimate(Method.SAMPLING, value, error, true, 1, Optional.empty(), 1);
    Estimate present = new Estimate(Method.SAMPLING, value, error, true, 1);
    assertThat(KnownFault.of(RARE_COLLAPSES, first)).isPresent();
    assertThat(KnownFault.of(RARE_COLLAPSES, present)).isEmpty();
    assertThat(KnownFault.of(new Cell(100, 3, 130, 0.3, 1, Start.PLATEAU), first)).isEmpty();
  }
}
