package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@link PinnedTrajectoriesTest} for every path of a {@link OneParentAlgorithm}, with its progress.
 */
@ExtendWith(TestPlugins.class)
class PinnedOneParentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1; 40 3 1 1 0 uniform one(flips=exactly,keeps=metropolis) onemax; 164321; 173980
      1; 20 3 1 3 0 plateau one(flips=exactly,keeps=barker,offspring=4) cliff; 6555; 6556
      1; 40000 2 1 1 0 uniform one; 2641264943; 2732389766
      1; 30 10 1 1 0 uniform one(keeps=all,offspring=5) cliff; 237746; 237752
      1; 14 1 1 1 0 uniform one(keeps=rarely,offspring=50) onemax; 6200; 12799
      1; 20 3 1 10 0 uniform one(beta=1.5) hurdle; 4004; 4141
      1; 200 3 1 100 0 uniform one(beta=2,offspring=3); 8999379; 9026472
      1; 400 390 1 200 0 uniform one(offspring=2) min(ones, 235); 2040; 4497
      """)
  void aRunIsWhatItAlwaysWas(int version, String cell, long evaluations, long sumOfBests) {
    TestPlugins.use(new AnyOneParent());
    assertThat(Kernel.VERSION).isEqualTo(version);
    for (int again = 0; again < 2; again++) {
      // The second run finds its laws kept.
      Run run =
          Kernel.run(
              Cells.parse(cell),
              1,
              Kernel.MAX_EVALUATIONS,
              Probes.of(Probe.PROGRESS),
              Heartbeat.NONE);
      assertThat(run.outcome().evaluations()).isEqualTo(evaluations);
      assertThat(run.progress().stream().mapToLong(Improvement::evaluations).sum())
          .isEqualTo(sumOfBests);
    }
  }
}
