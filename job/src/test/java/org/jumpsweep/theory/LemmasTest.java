package org.jumpsweep.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LemmasTest {
  private static final int TRIALS = 1_000_000;

  /** At 4.5 standard deviations the four cases raise a false alarm with chance 3·10^-5. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void successChanceMatchesSampledCrossovers(int d) {
    Cell cell = new Cell(8, 3, 2, 1.6, 1, Start.PLATEAU);
    int successes = sampledSuccesses(cell, d);
    double expected = TRIALS * Math.pow(10, Lemmas.log10SuccessChance(cell, d));
    double tolerance = 4.5 * Math.sqrt(expected);
    assertThat((double) successes).isCloseTo(expected, within(tolerance));
    if (d > 0) {
      double proofsWayAlone = expected * Math.pow(1 - cell.mutationRate(), 2 * d);
      assertThat((double) successes).isNotCloseTo(proofsWayAlone, within(tolerance));
    }
  }

  private static int sampledSuccesses(Cell cell, int d) {
    RandomStream random = new RandomStream(cell, d);
    int successes = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      boolean optimum = true;
      for (int i = 0; i < cell.n() && optimum; i++) {
        boolean x = i >= cell.k();
        boolean y = i < d || i >= cell.k() + d;
        optimum = (random.nextLong() < 0 ? x : y) ^ (random.nextDouble() < cell.mutationRate());
      }
      successes += optimum ? 1 : 0;
    }
    return successes;
  }

  @Test
  void refusesADistanceThatThePlateauDoesNotHave() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lemmas.log10SuccessChance(new Cell(8, 6, 2, 1, 1, Start.PLATEAU), 3));
  }

  @Test
  void expressionsAreThePrintedOnes() {
    Cell cell = new Cell(100, 5, 20, 2, 0.5, Start.PLATEAU);
    double unchanged = Math.pow(0.98, 100);
    var close = withinPercentage(1e-9);
    assertThat(Lemmas.lemma5Up(cell, 15)).isCloseTo(5 * 15 * 35 / 16800.0 * unchanged, close);
    assertThat(Lemmas.lemma5Leave(cell)).isEqualTo(0.05);
    assertThat(Lemmas.lemma6Down(cell, 15)).isCloseTo(15 * 5 * 55 / 16800.0 * unchanged, close);
    assertThat(Lemmas.lemma8Step(cell, 15)).isCloseTo(15 * 5 / 420.0 * unchanged, close);
    assertThat(Lemmas.lemma9Time(cell)).isCloseTo(2000 + 400 * Math.log(20), close);
    double c = 0.8 * 4.8 * 0.5 / (256 * Math.E);
    assertThat(Lemmas.lemma10Rate(cell.with(Axis.P_C, 0.5), 0.9)).isCloseTo(c / 2, close);
  }

  @Test
  void driftBoundChangesSignForChiBelowOne() {
    Cell cell = new Cell(100, 5, 30, 0.5, 1, Start.PLATEAU);
    assertThat(Lemmas.nearDrift(cell, 9)).isNegative();
    assertThat(Lemmas.nearDrift(cell, 11)).isPositive();
  }
}
