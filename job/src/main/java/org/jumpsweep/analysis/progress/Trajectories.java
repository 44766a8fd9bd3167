package org.jumpsweep.analysis.progress;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.FITNESS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.tuple.Pair;
import org.apache.spark.HashPartitioner;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** A folder's runs that have their progress recorded. */
public final class Trajectories {
  /** So many runs take at most some 20 MB, and a task holds them all. */
  private static final int RUNS_PER_PARTITION = 5000;

  /** One run in so many is drawn, to cut all into about equal partitions without reading them. */
  private static final int ONE_IN = 100;

  private static final Comparator<Trajectory> ORDER =
      comparing(Trajectory::cell).thenComparingLong(Trajectory::seed);

  private final Snapshot snapshot;
  private final Map<Cell, Long> recorded = new TreeMap<>();
  private final Map<Cell, Long> unrecorded = new TreeMap<>();
  private final List<Pair<Cell, Long>> sample = new ArrayList<>();

  private record RowsSoFar(
      Cell cell, long seed, long total, LongStream.Builder times, DoubleStream.Builder fitness) {
    RowsSoFar(StoredRow first, long total) {
      this(first.cell(), first.seed(), total, LongStream.builder(), DoubleStream.builder());
    }

    Trajectory whole() {
      return new Trajectory(cell, seed, total, times.build().toArray(), fitness.build().toArray());
    }
  }

  /** Counts the runs, without Spark. */
  public Trajectories(Snapshot snapshot) {
    this.snapshot = snapshot;
    SplittableRandom random = new SplittableRandom(0);
    snapshot.scan(
        run -> {
          boolean isRecorded = run.recorded().has(Probe.PROGRESS);
          (isRecorded ? recorded : unrecorded).merge(run.cell(), 1L, Long::sum);
          if (isRecorded && random.nextInt(ONE_IN) == 0) {
            sample.add(Pair.of(run.cell(), run.seed()));
          }
        },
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
    var parts = ListUtils.partition(sample.stream().sorted().toList(), RUNS_PER_PARTITION / ONE_IN);
    List<Pair<Cell, Long>> starts = parts.stream().skip(1).map(part -> part.get(0)).toList();
    return new ByCell(spark, snapshot)
        .files(Table.PROGRESS)
        .flatMap(file -> read(file).stream().flatMap(List::stream).iterator())
        // This is the number of starts up to the run, whether or not it is one of them.
        .keyBy(
            run -> Math.abs(1 + Collections.binarySearch(starts, Pair.of(run.cell(), run.seed()))))
        .partitionBy(new HashPartitioner(starts.size() + 1))
        .values()
        .glom()
        .flatMap(runs -> runs.stream().sorted(ORDER).iterator())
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
            run = new RowsSoFar(row, outcome.evaluations());
            runs.add(run);
          }
          run.times.add(row.get(EVALUATIONS));
          run.fitness.add(row.get(FITNESS));
        });
    return runs.stream().map(RowsSoFar::whole).collect(groupingBy(Trajectory::cell)).values();
  }
}
