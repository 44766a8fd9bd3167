package org.jumpsweep.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jumpsweep.estimate.Estimates.scores;
import static org.jumpsweep.estimate.Estimates.shareWithinTwo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.levels.PlantedBugs;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether {@code rel_error} is the real error. A false alarm anywhere has a chance below 0.3 %. */
class HonestErrorsIT {
  private static final double TARGET = 0.05;

  private static List<Cell> solvableCells() {
    List<Cell> cells = new ArrayList<>();
    int[][] muAndK = {
      {2, 2}, {2, 4}, {2, 8}, {3, 2}, {3, 3}, {3, 5}, {3, 7}, {4, 2}, {4, 3}, {4, 4}, {5, 3}, {6, 2}
    };
    for (int n : new int[] {30, 1000, 1_000_000}) {
      for (int[] pair : muAndK) {
        for (double chi : new double[] {0.5, 1, 2}) {
          cells.add(new Cell(n, pair[1], pair[0], chi, 1, Start.PLATEAU));
          cells.add(new Cell(n, pair[1], pair[0], chi, 0.5, Start.PLATEAU));
        }
      }
    }
    return cells;
  }

  /**
   * With 32 chunks 94.6 % are expected; the band is 3.5 standard errors of 216 cells wide each way.
   */
  private static void assertHonest(double[] scores) {
    System.out.println("Share within two errors: " + shareWithinTwo(scores));
    assertThat(shareWithinTwo(scores)).isBetween(0.89, 0.999);
    assertThat(Arrays.stream(scores).average().orElseThrow())
        .isCloseTo(0, within(4 / Math.sqrt(scores.length)));
  }

  @Test
  void splittingIsWithinTwoErrorsOfTheExactChainAsOftenAsItShould() {
    assertHonest(scores(solvableCells(), cell -> Estimates.of(cell, Method.SPLITTING, TARGET)));
  }

  @Test
  void soIsSampling() {
    List<Cell> cells =
        IntStream.range(0, 216)
            .mapToObj(i -> new Cell(5 + i % 3, 2, 2, 1 + i / 200.0, 1, Start.UNIFORM))
            .toList();
    assertHonest(scores(cells, cell -> Estimates.of(cell, Method.SAMPLING, TARGET)));
  }

  /** At these small chi, collapses rule the mean even where most runs escape them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void andRenewal(boolean weighted) {
    int[][] nKAndMu = {{2, 2, 5}, {3, 2, 4}, {3, 3, 4}, {4, 2, 3}, {5, 3, 2}, {8, 2, 2}};
    List<Cell> cells =
        IntStream.range(0, 216)
            .mapToObj(
                i -> {
                  int[] size = nKAndMu[i % 6];
                  double chi = 0.05 + i / 400.0;
                  return new Cell(size[0], size[1], size[2], chi, 1, Start.UNIFORM);
                })
            .toList();
    assertHonest(scores(cells, cell -> Estimates.finish(renewal(cell, weighted), TARGET)));
  }

  private static Estimator renewal(Cell cell, boolean weighted) {
    Estimator plateau = new Exact(cell.with(Axis.START, Start.PLATEAU));
    return new Renewal(new Approaches(cell, 32, weighted), plateau);
  }

  /** At a large n, leaving the number of flips to chance is as good as never seeing two. */
  @Test
  void catchesASplittingWithoutDoubleFlips() {
    List<Cell> cells = solvableCells().stream().filter(cell -> cell.mu() == 2).toList();
    double[] scores = scores(cells, cell -> Estimates.finish(withoutDoubleFlips(cell), TARGET));
    assertThat(shareWithinTwo(scores)).isLessThan(0.6);
  }

  private static Estimator withoutDoubleFlips(Cell cell) {
    Splitting sound = new Splitting(cell, Splitting.size(cell, TARGET));
    Experiment faulty =
        (seed, work) ->
            PlantedBugs.cycleWithoutDoubleFlips(cell, seed, sound.size(), work).measure();
    return new Averaging(Method.SPLITTING, faulty, sound::pool);
  }

  /** Beyond the exact chain, direct runs are the yardstick; 4.5 errors of the difference. */
  @ParameterizedTest
  @CsvSource({"100, 3, 10, 1, 1", "40, 4, 12, 1, 1", "24, 3, 8, 0.4, 0.6", "8, 5, 8, 2, 0.9"})
  void splittingAgreesWithDirectRuns(int n, int k, int mu, double chi, double pC) {
    Cell cell = new Cell(n, k, mu, chi, pC, Start.PLATEAU);
    Estimate split = Estimates.of(cell, Method.SPLITTING, 0.03);
    Estimate direct = Estimates.of(cell, Method.SAMPLING, 0.03);
    assertThat(Estimates.difference(split, direct)).isBetween(-4.5, 4.5);
  }

  /** That mean is from direct runs, to within 1 %. */
  @Test
  void andWithTheKnownMeanAtAThousandBits() {
    Estimate split =
        Estimates.of(new Cell(1000, 3, 10, 1, 1, Start.PLATEAU), Method.SPLITTING, 0.02);
    double error = Math.hypot(split.relError().orElseThrow(), 0.01);
    assertThat(Math.pow(10, split.log10Mean().orElseThrow()) / 6.34e6)
        .isCloseTo(1, within(4.5 * error));
  }
}
