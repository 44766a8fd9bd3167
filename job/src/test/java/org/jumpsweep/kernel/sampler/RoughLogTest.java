package org.jumpsweep.kernel.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RoughLogTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void itIsWithinHalfItsError() {
    double worst = 0;
    for (int i = 0; i < 1_000_000; i++) {
      // The error peaks at the ends of the table's steps.
      double mantissa = i % 2 == 0 ? 1 + random.nextDouble() : 1 + random.nextInt(256) / 256.0;
      double x = Math.scalb(mantissa, -random.nextInt(60));
      worst = Math.max(worst, Math.abs(RoughLog.of(x) - StrictMath.log(x)));
    }
    assertThat(worst).isLessThan(RoughLog.ERROR / 2);
  }

  @Test
  void aWaitIsThatOfTheStrictLogarithmEvenWhereItSteps() {
    for (int i = 0; i < 200_000; i++) {
      double logFailure = -Math.pow(10, random.nextDouble(-20, 1));
      double step = -Math.expm1(logFailure * Math.floor(random.nextDouble(3) / -logFailure));
      double draw = Math.abs(step + random.nextGaussian() * Math.pow(10, -random.nextInt(5, 17)));
      assertThat(Geometric.at(draw, logFailure))
          .isEqualTo((long) (StrictMath.log(1 - draw) / logFailure));
    }
  }
}
