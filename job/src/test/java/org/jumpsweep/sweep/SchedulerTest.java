package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jumpsweep.ledger.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    Cluster(int slots, String sizes, int seeds, IntToDoubleFunction meanSeconds) {
      this.slots = slots;
      this.seeds = seeds;
      this.meanSeconds = meanSeconds;
      String grid = "'n': " + sizes + ", 'k': 2, 'mu': 4, 'seed': {'from': 1, 'to': " + seeds + "}";
      Ledger ledger = new Ledger(Sweeps.config(grid).cells());
      Outbox outbox = new Outbox(Pace.DEFAULT);
      scheduler = new Scheduler(new Backlog(ledger, (cell, request) -> Optional.empty(), outbox));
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
      return scheduler.kernelSeconds() / (slots * now);
    }

    private Ending perform(Batch batch) {
      tasks++;
      List<Batch.Output> outputs = new ArrayList<>();
      double time = 0;
      double firstFinished = Double.NaN;
      double abandonedSeconds = 0;
      items:
      for (Batch.Item item : batch.items()) {
        RunSlice slice = (RunSlice) item.slice();
        Batch.Output result = new Batch.Output();
        outputs.add(result);
        for (; result.position < slice.end(); result.position++) {
          int run =
              (int)
                  ((long) slice.cell().n() * seeds
                      + slice.seeds().get((long) slice.from() + result.position));
          double seconds =
              meanSeconds.applyAsDouble(slice.cell().n())
                  * new SplittableRandom(run).nextExponential();
          if (time > 0 && time >= batch.seconds()) {
            break items;
          }
          if (time > 0 && seconds > item.patienceSeconds()) {
            abandoned++;
            abandonedSeconds = item.patienceSeconds();
            time += abandonedSeconds;
            break items;
          }
          time += seconds;
          firstFinished = Double.isNaN(firstFinished) ? time : firstFinished;
          made.set(run);
          result.units++;
          result.rows++;
          result.seconds += seconds;
        }
      }
      longestAtRisk = Math.max(longestAtRisk, time - firstFinished);
      return new Ending(
          now + time + TASK_OVERHEAD_SECONDS,
          new Batch.Result(batch.id(), outputs, abandonedSeconds));
    }
  }
}
