package org.jumpsweep.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jumpsweep.estimate.levels.Resolution;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;

/**
 * Milestoning against the other methods. The chunks are far smaller than the product's, which makes
 * their bias larger. A false alarm anywhere has a chance below 0.3 %.
 */
class MilestoningIT {
  private static final double ROUGH = 0.2;

  /** Without the term for the bias, which would let a biased value pass. */
  private static Estimate estimate(Cell cell, Resolution resolution) {
    Milestoning milestoning = new Milestoning(cell, resolution);
    return Estimates.finish(
        new Averaging(
            Method.MILESTONING,
            milestoning,
            chunks -> milestoning.solve(chunks, Milestoning.FINE).plus(cell.mu())),
        ROUGH);
  }

  /** With 32 chunks 94.6 % are expected, and fewer than 29 of 36 have a chance of 0.05 %. */
  @Test
  void isWithinTwoErrorsOfTheExactChain() {
    List<Cell> cells = new ArrayList<>();
    for (int n : new int[] {1000, 1_000_000}) {
      for (int[] muAndK : new int[][] {{2, 4}, {3, 3}, {4, 2}}) {
        for (double chi : new double[] {0.5, 1, 2}) {
          cells.add(new Cell(n, muAndK[1], muAndK[0], chi, 1, Start.PLATEAU));
          cells.add(new Cell(n, muAndK[1], muAndK[0], chi, 0.5, Start.PLATEAU));
        }
      }
    }
    double[] scores = Estimates.scores(cells, cell -> estimate(cell, Resolution.of(cell, 3)));
    assertThat(Estimates.shareWithinTwo(scores)).isGreaterThan(0.8);
    assertThat(Arrays.stream(scores).average().orElseThrow())
        .isCloseTo(0, within(4 / Math.sqrt(scores.length)));
  }

  /** Here most of the time is spent in populations that have settled. */
  @Test
  void agreesWithSplittingWhereDiversityLasts() {
    Cell cell = new Cell(1_000_000, 2, 24, 1, 1, Start.PLATEAU);
    Estimate split = Estimates.of(cell, Method.SPLITTING, 0.04);
    assertThat(Estimates.difference(estimate(cell, Resolution.of(cell, 16)), split))
        .isBetween(-4.5, 4.5);
  }

  /** No loss is seen here, yet a single one would far outweigh the way up. */
  @Test
  void anUnseenLossCountsInTheError() {
    Cell cell = new Cell(100_000_000, 2, 100, 1, 1, Start.PLATEAU);
    Estimate estimate =
        Estimates.finish(
            new Milestoning(cell, Resolution.of(cell, 2)).averaging(), 0.2, 12_000_000);
    assertThat(estimate.converged()).isFalse();
    assertThat(estimate.relError().orElseThrow()).isGreaterThan(10);
  }

  /**
   * Here the level changes many times before a population has forgotten its past, so the planted
   * warm-up of two passes is far too short.
   */
  @Test
  void aBiasKeepsItFromConvergingUntilAFinerResolutionRemovesIt() {
    Cell cell = new Cell(200, 4, 24, 1, 1, Start.PLATEAU);
    Estimate direct = Estimates.of(cell, Method.SAMPLING, 0.04);
    Resolution hasty = new Resolution(4, 16, 400, 2, 2, Resolution.of(cell, 4).generations());
    assertThat(Estimates.difference(estimate(cell, hasty), direct)).isGreaterThan(4.5);

    Estimate cutShort =
        Estimates.finish(new Refinement(new Milestoning(cell, hasty)), ROUGH, 20_000_000);
    assertThat(cutShort.converged()).isFalse();
    assertThat(cutShort.relError().orElseThrow()).isGreaterThan(0.1);

    Estimate refined = Estimates.finish(new Refinement(new Milestoning(cell, hasty)), ROUGH);
    assertThat(refined.steps()).isGreaterThan(2 * cutShort.steps());
    assertThat(Estimates.difference(refined, direct)).isBetween(-3.5, 3.5);
  }

  @Test
  void anEstimateThatDidNotCheckItsBiasIsOutdated() {
    Cell cell = new Cell(100_000, 4, 200, 1, 0.3, Start.PLATEAU);
    IntFunction<Estimate> madeBy =
        version ->
            new Estimate(
                Method.MILESTONING,
                OptionalDouble.of(8.4),
                OptionalDouble.of(0.05),
                true,
                1,
                Optional.empty(),
                version);
    assertThat(KnownFault.of(cell, madeBy.apply(4))).isPresent();
    assertThat(KnownFault.of(cell, madeBy.apply(Estimate.VERSION))).isEmpty();
  }
}
