package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchRunnerTest {
  private static final Cell CHEAP = new Cell(20, 3, 6, 1, 1, Start.PLATEAU);
  private static final Cell ENDLESS = new Cell(3000, 100, 200, 1, 1, Start.PLATEAU);
  private static final double NEVER = 1e9;

  @Test
  void aLongRunIsGivenUpForTheRunsFinishedBeforeIt() {
    Batch.Result result =
        run(NEVER, item(CHEAP, 3, Probes.NONE, NEVER), item(ENDLESS, 1, Probes.NONE, 0.01));

    assertThat(result.outputs()).extracting(made -> made.units).containsExactly(3, 0);
    assertThat(result.outputs().get(1).bytes).isEmpty();
    assertThat(result.outputs().get(1).abandonedSeconds).isGreaterThan(Pace.patienceSeconds(0.01));
  }

  @Test
  void theFirstRunIsFinishedHoweverShortTheTime() {
    Batch.Result result = run(0, item(CHEAP, 3, Probes.NONE, 0));

    assertThat(result.outputs().get(0).units).isEqualTo(1);
  }

  @Test
  void aTaskThatMustNotHoldItsSlotGivesUpEvenItsFirstRun() {
    Batch batch =
        new Batch(
            1, Batch.Length.QUICK, List.of(item(ENDLESS, 1, Probes.NONE, NEVER)), NEVER, 0.01);

    Batch.Result result = new BatchRunner(batch, new LocalLink(), () -> false).run();

    assertThat(result.outputs().get(0).units).isZero();
    assertThat(result.outputs().get(0).abandonedSeconds).isGreaterThan(0.01);
  }

  @Test
  void aRunThatThrowsIsNamedAndTheOtherCellsGoOn() {
    Cell absent = CHEAP.with(Axis.ALGORITHM, "absent");

    Batch.Result result =
        run(
            NEVER,
            item(CHEAP, 3, Probes.NONE, NEVER),
            item(absent, 2, Probes.NONE, NEVER),
            item(CHEAP, 2, Probes.NONE, NEVER));

    assertThat(result.outputs()).extracting(made -> made.units).containsExactly(3, 0, 2);
    assertThat(result.outputs().get(1).failure)
        .contains(absent + " seed=1 failed", "there is no algorithm absent");
  }

  @Test
  void recordingsBoundABatchInBytes() {
    Batch.Output made =
        run(NEVER, item(CHEAP, 100_000, Probes.of(Probe.DIVERSITY), NEVER)).outputs().get(0);

    assertThat(made.rows).isBetween((long) Pace.BATCH_ROWS, Pace.BATCH_ROWS + 4001L);
    assertThat(made.bytes.length).isLessThan(2 << 20);
  }

  @Test
  void aKilledTaskLeavesItsRun() {
    Batch batch =
        new Batch(
            1, Batch.Length.QUICK, List.of(item(ENDLESS, 1, Probes.NONE, NEVER)), NEVER, NEVER);

    assertThatThrownBy(() -> new BatchRunner(batch, new LocalLink(), () -> true).run())
        .isInstanceOf(CancellationException.class);
  }

  private static Slice item(Cell cell, int runs, Probes probes, double expectedSeconds) {
    Units units = new Units.OfRuns(cell, Kernel.MAX_EVALUATIONS, probes);
    return new Slice(null, units, LongStream.rangeClosed(1, runs).toArray(), expectedSeconds);
  }

  private static Batch.Result run(double seconds, Slice... items) {
    return new BatchRunner(
            new Batch(1, Batch.Length.QUICK, List.of(items), seconds, NEVER),
            new LocalLink(),
            () -> false)
        .run();
  }
}
