package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Exact runs, on every path through the kernel. CI checks them on Java 17 and 25. They say nothing
 * of being right: if a change alters one, raise {@link Kernel#VERSION} and pin the new values.
 */
class PinnedTrajectoriesTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = {"/trajectories.csv", "/trajectories-single-parent.csv"},
      numLinesToSkip = 1)
  void aRunIsWhatItAlwaysWas(int version, String cell, long seed, long budget, String trajectory) {
    assertThat(Kernel.VERSION).isEqualTo(version);
    assertThat(describe(Cells.parse(cell), seed, budget)).isEqualTo(trajectory);
  }

  /** The outcome, and a digest of the recordings, which tell apart runs that meet their budget. */
  static String describe(Cell cell, long seed, long budget) {
    Run run = Kernel.run(cell, seed, budget, Probes.of(Probe.values()), Heartbeat.NONE);
    int digest = 0;
    for (DiversitySample sample : run.diversity()) {
      digest = Objects.hash(digest, sample.iteration(), sample.frequencies(), sample.species());
    }
    for (Transition t : run.transitions()) {
      digest = Objects.hash(digest, t.size(), t.event().label(), t.iterations(), t.up(), t.down());
    }
    Outcome outcome = run.outcome();
    return outcome.evaluations()
        + " "
        + outcome.plateauEvaluations().orElse(-1)
        + " "
        + Integer.toHexString(digest);
  }
}
