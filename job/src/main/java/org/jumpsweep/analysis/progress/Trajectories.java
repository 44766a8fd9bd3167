package org.jumpsweep.analysis.progress;

import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.FITNESS;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.Table;

/** A folder's runs that have their progress recorded. */
public final class Trajectories {
  /** So many runs take at most some 20 MB, and a task holds them all. */
  private static final int RUNS_PER_PARTITION = 5000;

  private final Snapshot snapshot;
  private final NavigableMap<Cell, Long> recorded = new TreeMap<>();
  private final NavigableMap<Cell, Long> unrecorded = new TreeMap<>();

  /** Its hash differs between JVMs, as a cell's does, so it is partitioned by ranges alone. */
  private record RunKey(Cell cell, long seed) implements Serializable, Comparable<RunKey> {
    private static final Comparator<RunKey> ORDER =
        Comparator.comparing(RunKey::cell).thenComparingLong(RunKey::seed);

    @Override
    public int compareTo(RunKey other) {
      return ORDER.compare(this, other);
    }
  }

  private record RowsSoFar(
      long evaluations, LongStream.Builder times, DoubleStream.Builder fitness) {}

  /** Counts the runs, without Spark. */
  public Trajectories(Snapshot snapshot) {
    this.snapshot = snapshot;
    snapshot.scan(
        run ->
            (run.recorded().has(Probe.PROGRESS) ? recorded : unrecorded)
                .merge(run.cell(), 1L, Long::sum),
        estimate -> {});
  }

  /** How many there are in each cell that has any. */
  public NavigableMap<Cell, Long> recorded() {
    return recorded;
  }

  /** The same for the runs that are not among them. */
  public NavigableMap<Cell, Long> unrecorded() {
    return unrecorded;
  }

  /** All of them, in the order of cells and seeds. The driver holds one partition at a time. */
  public Iterator<Trajectory> inOrder(SparkSession spark) {
    return new ByCell(spark, snapshot)
        .files(Table.PROGRESS)
        .flatMap(file -> read(file).iterator())
        .keyBy(run -> new RunKey(run.cell(), run.seed()))
        .sortByKey(true, partitions())
        .values()
        .toLocalIterator();
  }

  int partitions() {
    return (int)
        (recorded.values().stream().mapToLong(count -> count).sum() / RUNS_PER_PARTITION + 1);
  }

  /** The runs in one file of {@code progress}. */
  static List<Trajectory> read(TaskFile file) {
    Map<RunKey, RowsSoFar> runs = new HashMap<>();
    file.forEachWithOutcome(
        (row, outcome) -> {
          RowsSoFar run =
              runs.computeIfAbsent(
                  new RunKey(row.cell(), row.seed()),
                  key ->
                      new RowsSoFar(
                          outcome.evaluations(), LongStream.builder(), DoubleStream.builder()));
          run.times.add(row.get(EVALUATIONS));
          run.fitness.add(row.get(FITNESS));
        });
    List<Trajectory> found = new ArrayList<>();
    runs.forEach(
        (key, run) ->
            found.add(
                new Trajectory(
                    key.cell,
                    key.seed,
                    run.evaluations,
                    run.times.build().toArray(),
                    run.fitness.build().toArray())));
    return found;
  }
}
