package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@link PinnedTrajectoriesTest} with the progress, for every path of a {@link OneParentAlgorithm},
 * and for the built-in algorithms on long slopes in both directions.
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
      1; 200000 1 1 1 0 uniform ea onemax; 6131159; 606958467
      1; 100000 1 1 4 0 uniform ea zeros; 11157278; 929644104
      1; 200000 1 1 1 0 uniform rls onemax; 2794754; 261247238
      1; 120000 40000 1 1 0 uniform sd_ea(reliability=100) -abs(zeros-k); 78489; 14619550
      1; 120000 2 1 1 0 uniform sd_rls(reliability=100) if(zeros==0,n,ones-2*floor(ones/997)); 1989501879847; 432317032811404
      1; 100000 1 1 2 0 uniform ea if(mod(ones,500)==0,ones+1.5,ones); 4771609; 408868337
      1; 300 3 1 4 1 uniform ollga(bias=0.25,offspring=4) zeros; 2882; 119164
      1; 60 3 1 30 1 uniform heavy_ollga(beta=1.5,offspring=9,offspring_beta=2.5) max(ones,zeros); 1080; 4531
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
