package org.jumpsweep.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void aGammaQuantileLeavesTheTailOfItsLevel() {
    SplittableRandom random = new SplittableRandom(1);
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    for (int i = 0; i < 20_000; i++) {
      double shape = 0.3 * Math.pow(2000 / 0.3, random.nextDouble());
      double z = random.nextDouble(-7, 7);
      double x = Quantiles.gamma(shape, z);
      assertThat(z < 0 ? Gamma.regularizedGammaP(shape, x) : Gamma.regularizedGammaQ(shape, x))
          .as("shape %s, z %s", shape, z)
          .isCloseTo(normal.cumulativeProbability(-Math.abs(z)), withinPercentage(1e-6));
    }
  }
}
