package org.jumpsweep.stats.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;

/**
 * Real cells at the edges of the rules' shortcuts. Where a test needs a sample to hold or to lack
 * some runs, other seeds would fail it with a chance below 3 %.
 */
class CellSampleTest {
  private static Sample sample(Cell cell, int runs, long budget) {
    return Sample.of(cell, runs, budget);
  }

  private static boolean hasRareTail(Sample sample) {
    return sample.ruling().doubt() == Doubt.RARE_TAIL;
  }

  /** One run in twenty meets the optimum by luck, and the others need about 1e9 evaluations. */
  @Test
  void runsSolvedInTheClimbDoNotVouchForThePlateau() {
    Sample sample = sample(new Cell(12, 8, 200, 1, 0, Start.UNIFORM), 150, 20_000);
    assertThat(sample.whole().mean().solvedClimbing()).isPositive();
    assertThat(sample.ruling()).isEqualTo(Ruling.CENSORED);
  }

  /** One run in some thousands misses the optimum in its climb, and then needs about 1e9. */
  @Test
  void aTailWithoutCrossoverIsFound() {
    Sample sample = sample(new Cell(10, 9, 8000, 1, 0, Start.UNIFORM), 30, 1_000_000);
    assertThat(sample.whole().mean().solvedClimbing()).isEqualTo(30);
    assertThat(hasRareTail(sample)).isTrue();
  }

  /** From the plateau the next offspring is the optimum, but 4,000 runs have the mean 3,070. */
  @Test
  void whereMostBitsFlipThePlateauVouchesForNothing() {
    Sample sample = sample(new Cell(6, 6, 160, 5.9999, 0, Start.UNIFORM), 100, 1L << 40);
    assertThat(sample.whole().runtimes().sums().ert().value()).isLessThan(100);
    assertThat(hasRareTail(sample)).isTrue();
  }

  @Test
  void aCensoredCellWithoutCrossoverPassesBothRules() {
    Sample sample = sample(new Cell(40, 3, 10, 1, 0, Start.UNIFORM), 100, 30_000);
    assertThat(sample.whole().runtimes().sums().finished()).isBetween(5L, 40L);
    assertThat(sample.ruling()).isEqualTo(Ruling.CLEAR);
  }

  /** The first cell's runs take 5e6 on the climb's diversity, and over 1e8 from the plateau. */
  @Test
  void aLongStaySparesTheTrialOnlyIfDiversityCannotExplainIt() {
    assertThat(needsRuns(new Cell(200, 10, 1500, 0.3, 1, Start.UNIFORM), 0.1, 4e4)).isTrue();
    Cell collapsed = new Cell(2000, 3, 4, 1, 1, Start.UNIFORM);
    assertThat(needsRuns(collapsed, 0.1, 4e3)).isFalse();
    // Rare long runs make up this mean, so the others have not collapsed.
    assertThat(needsRuns(collapsed, 0.25, 4e3)).isTrue();
  }

  private static boolean needsRuns(Cell cell, double relError, double climb) {
    Mean mean =
        new Mean(Mean.OPTIMUM, 100, 0, 0, 5e8, relError, Double.POSITIVE_INFINITY, false, climb, 0);
    Judge judge = new Judge(new Question(cell, mean), 0, Heartbeat.NONE);
    return judge.judgement().rulings().get(0) == Ruling.TRAP && judge.metItsLimit();
  }

  /** A collapse would cost 40 standard deviations, but 300 runs all stay within 4 of the mean. */
  @Test
  void aLargePopulationThatJumpsAtOnceIsTrusted() {
    assertThat(hasRareTail(sample(new Cell(200, 3, 200, 1, 1, Start.UNIFORM), 20, 1L << 40)))
        .isFalse();
  }

  @Test
  void aDrawnCostIsTrustedOnceItsLawHasBeenSeen() {
    String heavy = "20 2 1 10 1 plateau heavy_ollga(beta=1.5,offspring=%s,offspring_beta=%s)";
    assertThat(hasRareTail(sample(Cells.parse(heavy.formatted("1e8", 2)), 100, 1L << 60))).isTrue();
    assertThat(hasRareTail(sample(Cells.parse(heavy.formatted(100, 2)), 100, 1L << 60))).isFalse();
    assertThat(hasRareTail(sample(Cells.parse(heavy.formatted("1e8", 4)), 100, 1L << 60)))
        .isFalse();
  }

  /** With R = 10 each further round is ten times as rare, but at first over ten times as long. */
  @Test
  void aStageThatNoRunHasReachedLeavesADoubt() {
    String cell = "200 1 1 1 0 plateau sd_rls(reliability=%s)";
    assertThat(hasRareTail(sample(Cells.parse(cell.formatted(10)), 100, 1L << 60))).isTrue();
    assertThat(hasRareTail(sample(Cells.parse(cell.formatted(1e9)), 100, 1L << 60))).isFalse();
  }

  /** Only a run that starts with no one at all is stuck. */
  @Test
  void localSearchIsInDoubtWhereverARunCanBeStuck() {
    Cell cell = Cells.parse("30 1 1 1 0 uniform rls if(ones == 0, 5, ones)");
    assertThat(hasRareTail(sample(cell, 100, 1L << 60))).isTrue();
    assertThat(hasRareTail(sample(cell.with(Axis.FUNCTION, "onemax"), 100, 1L << 60))).isFalse();
  }

  /** At k = 4 a run that has drifted to the borders takes far longer than these; at k = 1 not. */
  @Test
  void theCompactGaIsTriedFromTheBorders() {
    assertThat(hasRareTail(sample(Cells.parse("20 4 200 0 0 uniform cga"), 100, 1L << 60)))
        .isTrue();
    assertThat(hasRareTail(sample(Cells.parse("20 1 200 0 0 uniform cga cliff"), 100, 1L << 60)))
        .isFalse();
  }

  /** One run in twelve is unfinished, which the test of the rate lets pass; one in eight is not. */
  @Test
  void overATenthUnfinishedNeedsKnowledge() {
    for (int censored : new int[] {8, 12}) {
      WaitProfile waits = new WaitProfile();
      IntStream.range(censored, 100).forEach(i -> waits.add(exponential(i + 0.5), 1, 0));
      waits.add(exponential(censored), 0, censored);
      assertThat(waits.isBiasedByCensoring()).isEqualTo(censored > 10);
    }
  }

  /** A share 1 − 0.025^(1/100) of waits near 0 would go unseen with a chance of 2.5 %. */
  @Test
  void theLowerLimitOfUnfinishedWaitsIsJustBelowTheBestPossible() {
    WaitProfile waits = new WaitProfile();
    waits.add(25_000, 0, 100);
    double best = 25_000 * Math.pow(0.025, 0.01);
    assertThat(waits.meanLo()).isBetween(0.98 * best, best);
  }

  @Test
  void aFewRunsWithALargerBudgetDoNotHideTheOthers() {
    WaitProfile waits = new WaitProfile();
    waits.add(25_000, 0, 100);
    LongStream.range(0, 10).forEach(i -> waits.add(26_000 + 100 * i, 1, 0));
    assertThat(waits.isBiasedByCensoring()).isTrue();
  }

  private static long exponential(double percentLonger) {
    return (long) (-1000 * Math.log(percentLonger / 100));
  }
}
