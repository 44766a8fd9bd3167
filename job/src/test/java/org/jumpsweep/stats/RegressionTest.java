package org.jumpsweep.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionTest {
  @Test
  void exactObservationsGiveOrdinaryLeastSquares() {
    double[] y = {400.1, 402.3, 403.9, 406.4, 407.7};
    SimpleRegression ordinary = new SimpleRegression();
    List<Observation> data = new ArrayList<>();
    for (int i = 0; i < y.length; i++) {
      ordinary.addData(i, y[i]);
      data.add(new Observation(i, y[i], 0));
    }
    Interval slope = Regression.line(data).coefficient(1);
    assertThat(slope.value()).isCloseTo(ordinary.getSlope(), within(1e-9));
    assertThat(slope.hi() - slope.value())
        .isCloseTo(ordinary.getSlopeConfidenceInterval(), within(1e-6));
  }

  @Test
  void anUncertainObservationCountsLittle() {
    Regression fit =
        Regression.constant(List.of(new Observation(0, 1, 0.1), new Observation(1, 2, 1)));
    assertThat(fit.coefficient(0).value()).isCloseTo(102.0 / 101, within(1e-12));
    assertThat(fit.misfit()).isZero();
  }

  @Test
  void twoPointsGiveASlopeButNoInterval() {
    Interval slope =
        Regression.line(List.of(new Observation(0, 1, 0), new Observation(2, 7, 0.1)))
            .coefficient(1);
    assertThat(slope.value()).isCloseTo(3, within(1e-6));
    assertThat(slope.isBounded()).isFalse();
  }

  /** 4,000 fits each: a true coverage of 94.5 to 99.5 % fails with chance below 10^-3. */
  @ParameterizedTest
  @CsvSource({"4, 0", "4, 0.1", "4, 1", "8, 0", "8, 0.1", "8, 1"})
  void theSlopesIntervalAllowsForMisfit(int points, double misfit) {
    SplittableRandom random = new SplittableRandom(2);
    int covered = 0;
    int coveredBySamplingError = 0;
    for (int sample = 0; sample < 4000; sample++) {
      List<Observation> data = new ArrayList<>();
      List<Observation> onTheLine = new ArrayList<>();
      for (int x = 0; x < points; x++) {
        double error = x % 2 == 0 ? 0.07 : 0.14;
        data.add(
            new Observation(x, 3 * x + Math.hypot(error, misfit) * random.nextGaussian(), error));
        onTheLine.add(new Observation(x, 3 * x, error));
      }
      Interval slope = Regression.line(data).coefficient(1);
      covered += slope.contains(3) ? 1 : 0;
      coveredBySamplingError +=
          Regression.line(onTheLine).coefficient(1).contains(slope.value()) ? 1 : 0;
    }
    System.out.println("slope coverage " + points + " " + misfit + ": " + covered / 40.0);
    assertThat(covered / 40.0).isBetween(93.0, 99.8);
    if (misfit > 0) {
      assertThat(coveredBySamplingError / 40.0).as("an interval blind to misfit").isLessThan(90);
    }
  }
}
