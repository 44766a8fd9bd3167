package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The targets, and what holds for the progress of every run. */
@ExtendWith(TestPlugins.class)
class ProgressLogTest {
  private static final Probes PROGRESS = Probes.of(Probe.PROGRESS);

  private static Run run(Cell cell, long seed, long budget, Probes probes) {
    return Kernel.run(cell, seed, budget, probes, Heartbeat.NONE);
  }

  @Test
  void targetsAreTheDistinctValuesThinnedFromBelow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 600; i++) {
      int n = 1 + random.nextInt(List.of(12, 300, 5000).get(i % 3));
      int k = 1 + random.nextInt(random.nextBoolean() ? n : Math.min(n, 6));
      Objective function =
          i % 20 == 0 ? Objective.of("ones + mod(7 * ones, 5)") : RandomFunctions.preset(k, random);
      Cell cell = new Cell(n, k, 2, 1, 1, Start.UNIFORM, Variant.ALGORITHM_1, function);
      List<Double> all =
          IntStream.rangeClosed(0, n)
              .mapToObj(Landscape.of(cell)::value)
              .distinct()
              .sorted()
              .toList();
      Targets targets = Targets.of(cell);
      int size = targets.size();
      int[] at = IntStream.range(0, size).map(t -> all.indexOf(targets.value(t))).toArray();

      assertThat(size).as("%s", cell).isEqualTo(Math.min(256, all.size()));
      assertThat(List.of(at[0], at[size - 1])).as("%s", cell).containsExactly(0, all.size() - 1);
      for (int t = 0, wider = n; t + 1 < size; t++) {
        int gap = at[t + 1] - at[t];
        assertThat(gap).isBetween(1, t >= size - 64 ? 1 : wider);
        assertThat(targets.skipsValuesAbove(t)).isEqualTo(gap > 1);
        assertThat(targets.reachedBy(all.get(at[t + 1] - 1))).isEqualTo(t);
        wider = gap;
      }
    }
  }

  /** Stored rows were noted at these. */
  @Test
  void targetsAreWhatTheyAlwaysWere() {
    List<String> pinned = new ArrayList<>();
    for (int n : new int[] {256, 1000, Cell.MAX_N}) {
      Targets targets = Targets.of(new Cell(n, 3, 2, 1, 1, Start.UNIFORM));
      pinned.add(
          IntStream.of(0, 1, 50, 150, 192, 254, 255)
              .mapToObj(t -> (long) targets.value(t))
              .toList()
              .toString());
    }
    assertThat(pinned)
        .containsExactly(
            "[1, 3, 52, 152, 194, 256, 259]",
            "[1, 16, 537, 896, 938, 1000, 1003]",
            "[1, 7941705, 98403594, 99999562, 99999938, 100000000, 100000003]");
  }

  @Test
  void aLongClimbHasNoMoreRowsThanTargetsAndItsWaitIsStillSkipped() {
    Cell cell = Cells.parse("20000 3 1 1 0 uniform ea");
    Run run = run(cell, 1, Kernel.MAX_EVALUATIONS, PROGRESS);

    ProgressLog.check(cell, run);
    assertThat(run.outcome().evaluations()).isGreaterThan(1_000_000_000L);
    assertThat(run.progress()).hasSizeBetween(200, 256);
    assertThat(run(cell, 1, 1000, Probes.NONE).progress()).isEmpty();
  }

  /** A plug-in that is solved at its tenth evaluation. */
  private record Direct(boolean recordsProgress, List<Improvement> rows) implements Algorithm {
    @Override
    public String name() {
      return "direct";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public Run run(Cell cell, long seed, long budget, Probes probes, Heartbeat heartbeat) {
      assertThat(probes.has(Probe.PROGRESS)).isEqualTo(recordsProgress);
      return new Run(
          new Outcome(true, 10, OptionalLong.of(10)), List.of(), List.of(), Optional.empty(), rows);
    }

    @Override
    public long memoryBytes(Cell cell, Probes probes) {
      return 1;
    }
  }

  @Test
  void aPluginIsAskedOnlyIfItSaysSoAndIsHeldToItsOutcome() {
    Cell cell = Cells.parse("8 2 1 1 0 uniform direct");
    Improvement first = new Improvement(1, 5);
    Improvement optimum = new Improvement(10, 10);
    TestPlugins.use(new Direct(false, List.of()));
    assertThat(run(cell, 1, 100, PROGRESS).progress()).isEmpty();
    TestPlugins.use(new Direct(true, List.of(first, optimum)));
    assertThat(run(cell, 1, 100, PROGRESS).progress()).hasSize(2);

    for (List<Improvement> rows :
        List.of(
            List.<Improvement>of(),
            List.of(first),
            List.of(optimum),
            List.of(first, new Improvement(9, 10)),
            List.of(first, new Improvement(4, 5), optimum),
            List.of(first, new Improvement(1, 6), optimum))) {
      TestPlugins.use(new Direct(true, rows));
      assertThatThrownBy(() -> run(cell, 1, 100, PROGRESS))
          .isInstanceOf(PluginException.class)
          .hasMessageContaining("offer a ProgressLog");
    }
  }
}
