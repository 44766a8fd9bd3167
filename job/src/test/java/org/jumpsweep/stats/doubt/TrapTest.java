package org.jumpsweep.stats.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrapTest {
  private static final String SPIKE =
      "if(zeros == k - 4, 2 * n, if(zeros >= k || zeros <= k - 8, ones, -ones))";
  private static final String SPIKE_ABOVE_A_FLOOR =
      "if(zeros == k - 4, 2 * n, if(zeros >= k || zeros <= k - 8, max(ones, 40), -ones))";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        SPIKE + " ; 0 35 40",
        "if(zeros == 0, 1, 0) ; 80",
        "if(zeros >= k || zeros == 0, ones, -ones) ; 40",
        "max(ones, zeros - 9.5) ; 1 160",
        "if(zeros == 0, n, floor(ones / 40)) ; 40 80",
        "if(ones > 33 && ones < 41, 0, ones) ; 1 127",
        "cliff ; 1 40",
        "hurdle ; 1 40 80 120 160",
        "plateau ; 40"
      })
  void aTrialStartsAtEachTrapOfTheSameProblem(String function, String expected) {
    Cell cell = Cells.parse("160 40 1 4 0 uniform ea " + function);
    Landscape landscape = Landscape.of(cell);
    int[] traps = landscape.traps(0).toArray();
    assertThat(traps)
        .containsExactly(Stream.of(expected.split(" ")).mapToInt(Integer::parseInt).toArray());
    for (int zeros : traps) {
      int goal = landscape.rank(zeros) + 1;
      Cell trapped = Trials.trapped(cell, zeros, goal);
      Landscape view = Landscape.of(trapped);
      assertThat(view.rank(trapped.k())).isEqualTo(landscape.rank(zeros));
      for (int z = 0; z <= cell.n(); z++) {
        assertThat(view.isOptimum(zeros == 0 ? cell.n() - z : z))
            .isEqualTo(landscape.rank(z) >= goal);
      }
    }
  }

  /** The runs wait long at three zeros, and a few end at k, where the mean of ea is 10^104. */
  @ParameterizedTest
  @ValueSource(strings = {"1 1 0 uniform ea", "2 1 0 uniform ga"})
  void aLongStayElsewhereSaysNothingOfTheTrap(String algorithm) {
    Cell cell =
        Cells.parse(
            "100 70 "
                + algorithm
                + " if(zeros == k, n - 10, if(zeros == 0 || zeros >= 3, ones, -1))");
    Mean mean =
        new Mean(Mean.OPTIMUM, 30, 0, 0, 8.1e7, 0.18, Double.POSITIVE_INFINITY, false, 600, 0);
    assertThat(isInDoubt(cell, mean)).isTrue();
  }

  /** About one run in twenty is trapped, so six of 30 put the mean four times too high. */
  @ParameterizedTest
  @CsvSource({"30, 6, true", "100, 8, true", "1000, 50, false"})
  void aFewLongRunsDoNotTellTheirChance(int runs, int trapped, boolean hasRareTail) {
    Cell cell = Cells.parse("9 1 1 0.7 0 uniform ea if(ones < 2, 5.5 - ones, ones)");
    WaitProfile waits = new WaitProfile();
    waits.add(50, runs - trapped, 0);
    waits.add(40_000, trapped, 0);
    assertThat(isInDoubt(cell, Mean.of(Mean.OPTIMUM, waits))).isEqualTo(hasRareTail);
  }

  private static boolean isInDoubt(Cell cell, Mean mean) {
    return Judge.of(new Question(cell, mean)).rulings().get(0).doubt() == Doubt.RARE_TAIL;
  }

  /** For {@code ea} the spike's mean is 3·10^18. No answer here depends on luck. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "160 40 1 4 0 uniform ea " + SPIKE + " ; true",
        "160 40 1 4 0 plateau ea " + SPIKE + " ; true",
        "160 40 2 4 0 uniform ga " + SPIKE_ABOVE_A_FLOOR + " ; true",
        "160 40 5 2 1 uniform ga " + SPIKE + " ; true",
        "160 40 1 8 1 uniform ollga(bias=0.4,offspring=8) " + SPIKE + " ; true",
        "60 1 1 1 0 uniform ea max(ones, zeros) ; false",
        "60 1 5 1 1 uniform ga max(ones, zeros) ; false",
        "60 6 5 1 1 plateau ga -abs(zeros - k) ; false"
      })
  void runsThatAllMissedATrapAreInDoubt(String text, boolean hasRareTail) {
    Cell cell = Cells.parse(text);
    CellSample sample = new CellSample();
    for (int seed = 1; seed <= 40; seed++) {
      var run = Kernel.run(cell, seed, 300_000);
      if (run.solved()) {
        sample.add(run, 1);
      }
    }
    assertThat(isInDoubt(cell, sample.mean())).isEqualTo(hasRareTail);
  }

  /**
   * With F = 1.0009 one run in a hundred reaches λ = n, and the mean is 9.6·10^6, where 50 runs
   * mostly show a third of that. With F = 1.2 nearly all runs get there.
   */
  @ParameterizedTest
  @CsvSource({"1.0009, 50, 3.1e6, true", "1.0009, 2000, 9.6e6, false", "1.2, 50, 5.4e8, false"})
  void aRampThatFewRunsClimbIsInDoubt(String strength, int runs, double mean, boolean isInDoubt) {
    Cell cell =
        Cells.parse(
            "10000 2 1 1 1 plateau adaptive_ollga(offspring=10000,update_strength=%s)"
                .formatted(strength));
    assertThat(isInDoubt(cell, Mean.ofSolved(runs, mean, 0.14))).isEqualTo(isInDoubt);
  }

  @Test
  void theRampsUnseenCostIsWhatTheMeanLacks() {
    Cell cell =
        Cells.parse("10000 2 1 1 1 plateau adaptive_ollga(offspring=10000,update_strength=1.0009)");
    double share = Knowledge.of(cell).unseenCostShare(50, 50 * 3.1e6, Double.POSITIVE_INFINITY);
    assertThat(3.1e6 / (1 - share)).isCloseTo(9.6e6, withinPercentage(10));
  }
}
