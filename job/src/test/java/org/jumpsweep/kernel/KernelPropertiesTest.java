package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What the probes see of every run of every valid cell of {@code ga}. */
class KernelPropertiesTest {
  private static final long BUDGET = 12_000;
  private static final Probes ALL = Probes.of(Probe.values());

  @Provide
  Arbitrary<Cell> cells() {
    return Arbitraries.randomValue(random -> Cells.randomGa(random.nextLong()));
  }

  @Property(seed = "2", tries = 400)
  void probesOnlyWatch(@ForAll("cells") Cell cell, @ForAll long seed) {
    Run all = Kernel.run(cell, seed, BUDGET, ALL, Heartbeat.NONE);
    assertThat(all.outcome()).isEqualTo(Kernel.run(cell, seed, BUDGET));
    assertThat(watch(cell, seed, BUDGET, Probe.DIVERSITY).diversity()).isEqualTo(all.diversity());
    assertThat(watch(cell, seed, BUDGET, Probe.PHASES).phases()).isEqualTo(all.phases());
    assertThat(watch(cell, seed, BUDGET, Probe.TRANSITIONS).transitions())
        .isEqualTo(all.transitions());
  }

  @Property(seed = "3", tries = 400)
  void recordingsCoverEveryIterationOnThePlateau(@ForAll("cells") Cell cell, @ForAll long seed) {
    Run run = Kernel.run(cell, seed, BUDGET, ALL, Heartbeat.NONE);
    Outcome outcome = run.outcome();
    long plateau = outcome.plateauEvaluations().orElse(-1);
    if (plateau < 0 || (outcome.solved() && plateau == outcome.evaluations())) {
      assertThat(run.diversity()).isEmpty();
      assertThat(run.transitions()).isEmpty();
      assertThat(run.phases()).isEmpty();
      return;
    }
    long iterations = outcome.evaluations() - plateau;
    assertThat(run.transitions().stream().mapToLong(Transition::iterations).sum())
        .isEqualTo(iterations);
    assertThat(run.phases().orElseThrow().iterations()).isEqualTo(iterations);

    List<Long> sampled = run.diversity().stream().map(DiversitySample::iteration).toList();
    long stride = iterations == 0 ? 1 : sampled.get(1);
    List<Long> expected =
        LongStream.concat(
                LongStream.iterate(0, t -> t < iterations, t -> t + stride),
                LongStream.of(iterations))
            .boxed()
            .toList();
    assertThat(sampled).isEqualTo(expected);
    assertThat((long) sampled.size()).isBetween(Math.min(iterations, 128), 257L);
  }

  @Property(seed = "4", tries = 300)
  void aSampleIsWhereAShorterRunEnds(@ForAll("cells") Cell cell, @ForAll long seed) {
    Run run = watch(cell, seed, BUDGET, Probe.DIVERSITY);
    if (run.diversity().size() > 2) {
      DiversitySample middle = run.diversity().get(run.diversity().size() / 2);
      long budget = run.outcome().plateauEvaluations().getAsLong() + middle.iteration();
      assertThat(watch(cell, seed, budget, Probe.DIVERSITY).diversity()).endsWith(middle);
    }
  }

  private static Run watch(Cell cell, long seed, long budget, Probe probe) {
    return Kernel.run(cell, seed, budget, Probes.of(probe), Heartbeat.NONE);
  }
}
