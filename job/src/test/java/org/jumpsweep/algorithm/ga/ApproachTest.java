package org.jumpsweep.algorithm.ga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.DiversitySample;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproachTest {
  /** In these cells it comes so early that the probe samples every iteration before it. */
  @ParameterizedTest
  @ValueSource(strings = {"12 2 3 1 1 uniform", "600 280 3 0.5 1 uniform"})
  void endsWhereTheRunFirstHasOneSpeciesOnThePlateau(String text) {
    Cell cell = Cells.parse(text);
    int collapses = 0;
    for (long seed = 1; seed <= 50; seed++) {
      FastGa approach = new FastGa(cell, seed, 100_000, Probes.NONE, Heartbeat.NONE);
      boolean collapsed = approach.runToOneSpecies();
      long end = approach.outcome().evaluations();
      Run run = Kernel.run(cell, seed, end, Probes.of(Probe.DIVERSITY), Heartbeat.NONE);
      assertThat(approach.outcome()).isEqualTo(run.outcome());
      List<DiversitySample> samples = run.diversity();
      List<DiversitySample> single = samples.stream().filter(each -> each.species() == 1).toList();
      if (collapsed) {
        assertThat(single).containsExactly(samples.get(samples.size() - 1));
        collapses++;
      } else {
        assertThat(single).isEmpty();
      }
    }
    assertThat(collapses).isPositive();
  }
}
