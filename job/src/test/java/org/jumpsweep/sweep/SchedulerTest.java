package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jumpsweep.sweep.ledger.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scheduler on a simulated cluster: seeded exponential runtimes, and no real clock. */
class SchedulerTest {
  private static final double TASK_OVERHEAD_SECONDS = 0.01;

  @ParameterizedTest
  @ValueSource(ints = {10, 49})
  void coresStayInTheKernelWhereverTheSlowestCellStands(int slowest) {
    Cluster cluster = new Cluster(2, "{'from': 10, 'to': 49}", 100, n -> n == slowest ? 1 : 1e-4);

    assertThat(cluster.busyShare()).isGreaterThan(0.9);
    assertThat(cluster.tasks).isLessThan(250);
  }

  @Test
  void aThousandCoresStayBusyOnFewTasks() {
    Cluster cluster =
        new Cluster(1000, "{'from': 10, 'to': 49}", 100_000, n -> Math.pow(10, (n - 49) / 10.0));

    assertThat(cluster.busyShare()).isGreaterThan(0.9);
    assertThat(cluster.tasks / cluster.now).as("tasks per second").isLessThan(500);
  }

  @Test
  void cheapCellsShareTasks() {
    Cluster cluster = new Cluster(2, "{'from': 10, 'to': 50009}", 20, n -> 1e-5);

    assertThat(cluster.tasks).isLessThan(500);
  }

  @Test
  void anEndlessRunAmongCheapCellsHoldsNoFinishedRunBack() {
    Cluster cluster = new Cluster(2, "{'from': 10, 'to': 5009}", 2, n -> n % 500 == 0 ? 1e4 : 1e-4);

    assertThat(cluster.abandoned).isPositive();
    assertThat(cluster.longestAtRisk)
        .isLessThan(Pace.MAX_BATCH_SECONDS + Pace.MAX_PATIENCE_SECONDS);
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "1, 13", "2, 10", "2, 13", "8, 10", "8, 13"})
  void quickRunsDoNotWaitForLongOnesThatWouldHoldEverySlot(int slots, int firstLong) {
    Cluster cluster =
        new Cluster(
            slots,
            "{'from': 10, 'to': 15}",
            20,
            n -> n >= firstLong && n < firstLong + 3 ? 1e9 : 0.01);

    assertThat(cluster.lastEnd.values().stream().filter(end -> end < 60)).hasSize(3);
  }

  @Test
  void aCellThatProvesSlowLeavesSlotsToAQuickerOne() {
    Cluster cluster = new Cluster(4, "[10, 11]", 2000, n -> n == 10 ? 100 : 0.5);

    // On half of the slots the quick cell takes 500 s. After the slow one it would end at 50,000 s.
    assertThat(cluster.lastEnd.get(11)).isLessThan(2000);
    assertThat(cluster.busyShare()).isGreaterThan(0.9);
  }

  /** Dynamic allocation asks for as many slots as there are tasks, running or waiting. */
  @ParameterizedTest
  @CsvSource({"1000, 64", "5, 5", "1, 1"})
  void oneLongCellAsksForASlotPerRunUpToTheClustersLimit(int seeds, int expectedSlots) {
    Scheduler scheduler =
        scheduler(ledger("10", seeds), new Outbox(Pace.DEFAULT, publication -> {}));
    int slots = 1;
    int running = 0;
    for (int round = 0; round < 20; round++) {
      List<Batch> placeholders = new ArrayList<>(scheduler.fill(slots));
      running += (int) placeholders.stream().filter(batch -> !batch.slices().isEmpty()).count();
      placeholders.removeIf(batch -> !batch.slices().isEmpty());
      slots = Math.min(64, scheduler.inFlight.size());
      placeholders.forEach(batch -> scheduler.finish(new Batch.Result(batch.id(), List.of())));
    }

    assertThat(running).isEqualTo(slots).isEqualTo(expectedSlots);
  }

  private static Ledger ledger(String sizes, int seeds) {
    String grid = "'n': " + sizes + ", 'k': 2, 'mu': 4, 'seed': {'from': 1, 'to': " + seeds + "}";
    return new Ledger(Sweeps.config(grid).cells());
  }

  private static Scheduler scheduler(Ledger ledger, Outbox outbox) {
    return new Scheduler(new Backlog(ledger, (cell, request) -> Optional.empty(), outbox));
  }

  /** Simulates a whole sweep, and checks that each run is made exactly once. */
  private static final class Cluster {
    private record Ending(double time, Batch.Result result) {}

    private final IntToDoubleFunction meanSeconds;
    private final BitSet made = new BitSet();
    private final int slots;
    private final int seeds;
    private final Scheduler scheduler;
    double now;
    int tasks;
    int abandoned;
    double longestAtRisk;

    /** When each cell's last run ended, by n. */
    final Map<Integer, Double> lastEnd = new HashMap<>();

    Cluster(int slots, String sizes, int seeds, IntToDoubleFunction meanSeconds) {
      this.slots = slots;
      this.seeds = seeds;
      this.meanSeconds = meanSeconds;
      Ledger ledger = ledger(sizes, seeds);
      Outbox outbox = new Outbox(Pace.DEFAULT, publication -> {});
      scheduler = scheduler(ledger, outbox);
      Deque<Batch> queued = new ArrayDeque<>();
      PriorityQueue<Ending> running = new PriorityQueue<>(Comparator.comparingDouble(Ending::time));
      while (true) {
        queued.addAll(scheduler.fill(slots));
        while (running.size() < slots && !queued.isEmpty()) {
          running.add(perform(queued.removeFirst()));
        }
        if (running.isEmpty()) {
          break;
        }
        Ending ending = running.remove();
        now = ending.time();
        scheduler.finish(ending.result());
        // As from a speculative duplicate.
        scheduler.finish(ending.result());
      }
      assertThat(outbox.runsMade).isEqualTo(ledger.runs().total()).isEqualTo(made.cardinality());
    }

    double busyShare() {
      return scheduler.kernelSeconds / (slots * now);
    }

    private Ending perform(Batch batch) {
      tasks++;
      List<Batch.Output> outputs = new ArrayList<>();
      double time = 0;
      double firstFinished = Double.NaN;
      items:
      for (Slice slice : batch.slices()) {
        int n = ((Units.OfRuns) slice.units).cell().n();
        Batch.Output result = new Batch.Output();
        outputs.add(result);
        for (long seed : slice.ids) {
          int run = (int) ((long) n * seeds + seed);
          double seconds =
              meanSeconds.applyAsDouble(n) * new SplittableRandom(run).nextExponential();
          if (time > 0 && time >= batch.seconds()) {
            break items;
          }
          double limit =
              time > 0 ? Pace.patienceSeconds(slice.secondsPerUnit) : batch.firstUnitSeconds();
          if (seconds > limit) {
            abandoned++;
            result.abandonedSeconds = limit;
            time += limit;
            break items;
          }
          time += seconds;
          firstFinished = Double.isNaN(firstFinished) ? time : firstFinished;
          made.set(run);
          lastEnd.merge(n, now + time, Math::max);
          result.units++;
          result.rows++;
          result.seconds += seconds;
        }
      }
      if (!Double.isNaN(firstFinished)) {
        longestAtRisk = Math.max(longestAtRisk, time - firstFinished);
      }
      return new Ending(now + time + TASK_OVERHEAD_SECONDS, new Batch.Result(batch.id(), outputs));
    }
  }
}
