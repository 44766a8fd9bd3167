package org.jumpsweep.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;

/**
 * Real cells at the edges of the rules' shortcuts. Where a test needs a sample to hold or to lack
 * some runs, other seeds would fail it with a chance below 3 %.
 */
class CellSampleTest {
  private static CellSample sample(Cell cell, int runs, long budget) {
    CellSample sample = new CellSample(cell);
    for (int seed = 1; seed <= runs; seed++) {
      sample.add(Kernel.run(cell, seed, budget, Probes.NONE, Heartbeat.NONE).outcome(), 1);
    }
    return sample;
  }

  private static boolean hasRareTail(CellSample sample) {
    return sample.trial().orElseThrow().findsRareTail(Heartbeat.NONE);
  }

  /** One run in twenty meets the optimum by luck, and the others need about 1e9 evaluations. */
  @Test
  void runsSolvedInTheClimbDoNotVouchForThePlateau() {
    CellSample sample = sample(new Cell(12, 8, 200, 1, 0, Start.UNIFORM), 150, 20_000);
    assertThat(sample.solvedClimbing()).isPositive();
    assertThat(sample.isBiasedByCensoring()).isTrue();
  }

  /** One run in some thousands misses the optimum in its climb, and then needs about 1e9. */
  @Test
  void aTailWithoutCrossoverIsFound() {
    CellSample sample = sample(new Cell(10, 9, 8000, 1, 0, Start.UNIFORM), 30, 1_000_000);
    assertThat(sample.solvedClimbing()).isEqualTo(30);
    assertThat(hasRareTail(sample)).isTrue();
  }

  @Test
  void aCensoredCellWithoutCrossoverPassesBothRules() {
    CellSample sample = sample(new Cell(40, 3, 10, 1, 0, Start.UNIFORM), 100, 30_000);
    assertThat(sample.runtimes().sums().finished()).isBetween(5L, 40L);
    assertThat(sample.isBiasedByCensoring()).isFalse();
    assertThat(hasRareTail(sample)).isFalse();
  }

  /** The first cell's runs take 5e6 on the climb's diversity, and over 1e8 from the plateau. */
  @Test
  void aLongStaySparesTheTrialOnlyIfDiversityCannotExplainIt() {
    assertThat(PlateauTrial.of(new Cell(200, 10, 1500, 0.3, 1, Start.UNIFORM), 5e6, 12, 4e4))
        .isPresent();
    assertThat(PlateauTrial.of(new Cell(200, 3, 4, 1, 1, Start.UNIFORM), 5e6, 12, 4e3)).isEmpty();
  }
}
