package org.jumpsweep.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.sweep.launch.Logs;
import org.jumpsweep.sweep.launch.Sessions;

/** What a task and a row cost the driver. The last round counts, as the JIT is warm by then. */
public final class DriverCosts {
  private static final int ROUNDS = 5;
  private static final int JOBS = 40;
  private static final int TASKS_PER_JOB = 64;
  private static final int ROWS = 500_000;

  private DriverCosts() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) throws InterruptedException {
    Path scratch = Path.of(args[0]);
    Logs.off();
    try (JavaSparkContext spark =
            new JavaSparkContext(Sessions.start("local[1]", Map.of()).sparkContext());
        Dispatcher dispatcher = new Dispatcher(spark);
        FolderWriter writer =
            ResultsFolder.openOrNew(scratch.resolve("rows").toString(), new Configuration())
                .lock(notice -> {})) {
      writer.scan(run -> false, estimate -> {});
      for (int round = 1; round <= ROUNDS; round++) {
        System.out.printf(
            Locale.ROOT,
            "round %d: %.2f ms per task, %.2f us per row%n",
            round,
            millisPerTask(dispatcher),
            microsPerRow(writer, round));
      }
    }
  }

  /** Empty tasks, one after the other. The executor's share is in it, so it is an upper bound. */
  private static double millisPerTask(Dispatcher dispatcher) throws InterruptedException {
    long start = System.nanoTime();
    dispatcher.submit(
        Collections.nCopies(
            JOBS * TASKS_PER_JOB, new Batch(0, Batch.Length.PLACEHOLDER, List.of(), 1, 1)));
    for (int done = 0; done < JOBS * TASKS_PER_JOB; ) {
      dispatcher.check();
      done += dispatcher.poll(Duration.ofSeconds(1)).size();
    }
    return (System.nanoTime() - start) / 1e6 / (JOBS * TASKS_PER_JOB);
  }

  private static double microsPerRow(FolderWriter writer, int round) {
    Cell cell = new Cell(12, 2, 1 + round, 1, 1, Start.UNIFORM);
    List<RunRecord> runs =
        LongStream.range(0, ROWS)
            .mapToObj(
                seed -> {
                  long start = System.nanoTime();
                  Run run = Kernel.run(cell, seed, 100, Probes.NONE, Heartbeat.NONE);
                  return new RunRecord(
                      cell,
                      seed,
                      100,
                      Probes.NONE,
                      run,
                      (System.nanoTime() - start) / 1e9,
                      Kernel.VERSION);
                })
            .toList();
    long start = System.nanoTime();
    writer.publish(new Publication(runs, List.of(), List.of()));
    return (System.nanoTime() - start) / 1e3 / ROWS;
  }
}
