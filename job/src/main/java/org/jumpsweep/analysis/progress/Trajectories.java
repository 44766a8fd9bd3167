package org.jumpsweep.analysis.progress;

import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.FITNESS;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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

  private final Map<Cell, Long> recorded = new TreeMap<>();

  private final Map<Cell, Long> unrecorded = new TreeMap<>();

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
      Cell cell,
      long seed,
      long evaluations,
      LongStream.Builder times,
      DoubleStream.Builder fitness) {
    Trajectory whole() {
      return new Trajectory(
          cell, seed, evaluations, times.build().toArray(), fitness.build().toArray());
    }
  }

  /** Counts the runs, without Spark. */
  public Trajectories(Snapshot snapshot) {
    this.snapshot = snapshot;
    snapshot.scan(
        run ->
            (run.recorded().has(Probe.PROGRESS) ? recorded : unrecorded)
                .merge(run.cell(), 1L, Long::sum),
        estimate -> {});
  }

  /** How many there are in each cell that has any, in the order of cells. */
  public Map<Cell, Long> recorded() {
    return recorded;
  }

  /** The same for the runs that are not among them. */
  public Map<Cell, Long> unrecorded() {
    return unrecorded;
  }

  /** All of them, in the order of cells and seeds. The driver holds one partition at a time. */
  public Iterator<Trajectory> inOrder(SparkSession spark) {
    return new ByCell(spark, snapshot)
        .files(Table.PROGRESS)
        .flatMap(file -> read(file).iterator())
        .flatMap(List::iterator)
        .keyBy(run -> new RunKey(run.cell(), run.seed()))
        .sortByKey(true, partitions(recorded))
        .values()
        .toLocalIterator();
  }

  static int partitions(Map<Cell, Long> recorded) {
    long runs = recorded.values().stream().mapToLong(count -> count).sum();
    return (int) (runs / RUNS_PER_PARTITION + 1);
  }

  /** The runs in one file of {@code progress}, cell by cell. */
  static Collection<List<Trajectory>> read(TaskFile file) {
    Deque<RowsSoFar> runs = new ArrayDeque<>();
    file.forEachWithOutcome(
        (row, outcome) -> {
          RowsSoFar run = runs.peekLast();
          // A run's rows are consecutive.
          if (run == null || run.seed != row.seed() || !run.cell.equals(row.cell())) {

            run =
                new RowsSoFar(
                    row.cell(),
                    row.seed(),
                    outcome.evaluations(),
                    LongStream.builder(),
                    DoubleStream.builder());
            runs.add(run);
          }
          run.times.add(row.get(EVALUATIONS));
          run.fitness.add(row.get(FITNESS));
        });
    return runs.stream().map(RowsSoFar::whole).collect(groupingBy(Trajectory::cell)).values();
  }
}
