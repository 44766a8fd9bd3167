package org.jumpsweep.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BendTest {
  private static final int SERIES = 2000;

  /** The share of series with a bend, over doublings of n with exponential runtimes. */
  private static double found(int cells, int runs, DoubleUnaryOperator mean) {
    SplittableRandom random = new SplittableRandom(1);
    int found = 0;
    for (int series = 0; series < SERIES; series++) {
      List<Observation> data = new ArrayList<>();
      for (int cell = 0; cell < cells; cell++) {
        double n = 100 << cell;
        WaitingTimes times = new WaitingTimes();
        for (int run = 0; run < runs; run++) {
          times.add(Math.round(mean.applyAsDouble(n) * random.nextExponential()), 1, 0);
        }
        data.add(Observation.of(Math.log10(n), times.ert().log10()));
      }
      found += Bend.find(data, 0.2).isPresent() ? 1 : 0;
    }
    return (double) found / SERIES;
  }

  /** A true rate of 1.5 % exceeds 2.75 % with chance below 10^-4 per case. */
  @ParameterizedTest
  @CsvSource({"3, 5", "6, 5", "3, 30", "6, 30", "12, 10"})
  void aPowerSeldomBends(int cells, int runs) {
    assertThat(found(cells, runs, n -> n * n)).isLessThan(0.0275);
  }

  /** The planted fault: the exponent climbs from 1 to 2. */
  @Test
  void aSumOfTwoPowersBends() {
    assertThat(found(7, 200, n -> 800 * n + n * n)).isGreaterThan(0.9);
  }

  @Test
  void exactValuesBendOnlyIfTheChangeMatters() {
    List<Observation> data =
        IntStream.range(0, 5)
            .mapToObj(x -> new Observation(x, x + 0.1 * Math.max(0, x - 3), 0))
            .toList();
    assertThat(Bend.find(data, 0.2)).isEmpty();
    Bend bend = Bend.find(data, 0.09).orElseThrow();
    assertThat(bend.at()).isEqualTo(3);
    assertThat(bend.before().value()).isCloseTo(1, within(1e-9));
    assertThat(bend.after().value()).isCloseTo(1.1, within(1e-9));
  }
}
