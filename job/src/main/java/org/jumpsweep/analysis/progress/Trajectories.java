package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.runs.CellColumns;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Table;
import scala.Tuple2;

/** A folder's runs that have their progress recorded. */
public final class Trajectories {
  /** So many runs take at most some 20 MB, and a task holds them all. */
  private static final int RUNS_PER_PARTITION = 5000;

  // The columns that are read follow the cell's.
  private static final int SEED = Axis.OF_CELL.size();
  private static final int EVALUATIONS = SEED + 1;
  private static final int FITNESS = SEED + 2;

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

  /** Consecutive rows of one run. They are all its rows, unless Spark has split their file. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Piece(long[] times, double[] fitness) implements Serializable {}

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
    return read(spark).toLocalIterator();
  }

  /** The same order. Rows are gathered by run before the shuffle, which makes it far smaller. */
  JavaRDD<Trajectory> read(SparkSession spark) {
    long runs = recorded.values().stream().mapToLong(count -> count).sum();
    int partitions =
        (int) Math.max(spark.sparkContext().defaultParallelism(), runs / RUNS_PER_PARTITION + 1);
    Set<Cell> cells = new HashSet<>(recorded.keySet());
    JavaPairRDD<RunKey, Long> ends =
        select(spark, Table.RUNS, "seed", "evaluations")
            .mapToPair(row -> new Tuple2<>(key(row), row.getLong(EVALUATIONS)))
            .filter(run -> cells.contains(run._1().cell))
            .sortByKey(true, partitions);
    JavaPairRDD<RunKey, Piece> pieces =
        select(spark, Table.PROGRESS, "seed", "evaluations", "fitness")
            .mapPartitionsToPair(Pieces::new);
    return ends.cogroup(pieces, ends.partitioner().get()).mapPartitions(Trajectories::join);
  }

  private JavaRDD<Row> select(SparkSession spark, Table table, String... columns) {
    return snapshot
        .read(spark, table)
        .select(
            Stream.concat(Axis.OF_CELL.stream().map(Axis::name), Stream.of(columns))
                .map(functions::col)
                .toArray(Column[]::new))
        .javaRDD();
  }

  private static RunKey key(Row row) {
    return new RunKey(CellColumns.read(row), row.getLong(SEED));
  }

  /** A recording without its run does not count, and nor does a run without one. */
  private static Iterator<Trajectory> join(
      Iterator<Tuple2<RunKey, Tuple2<Iterable<Long>, Iterable<Piece>>>> groups) {
    NavigableMap<RunKey, Trajectory> runs = new TreeMap<>();
    groups.forEachRemaining(
        group -> {
          RunKey key = group._1();
          List<Piece> pieces = new ArrayList<>();
          group._2()._2().forEach(pieces::add);
          pieces.sort(Comparator.comparingLong(piece -> piece.times[0]));
          for (long evaluations : pieces.isEmpty() ? List.<Long>of() : group._2()._1()) {
            long[] times = pieces.stream().flatMapToLong(p -> Arrays.stream(p.times)).toArray();
            double[] fitness =
                pieces.stream().flatMapToDouble(p -> Arrays.stream(p.fitness)).toArray();
            runs.put(key, new Trajectory(key.cell, key.seed, evaluations, times, fitness));
          }
        });
    return runs.values().iterator();
  }

  /** Cuts the rows of {@code progress} where the run changes. */
  private static final class Pieces implements Iterator<Tuple2<RunKey, Piece>> {
    private final Iterator<Row> rows;
    private @Nullable Row ahead;

    Pieces(Iterator<Row> rows) {
      this.rows = rows;
      ahead = rows.hasNext() ? rows.next() : null;
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Tuple2<RunKey, Piece> next() {
      Row first = Objects.requireNonNull(ahead);
      LongStream.Builder times = LongStream.builder();
      DoubleStream.Builder fitness = DoubleStream.builder();
      while (ahead != null && isSameRun(first, ahead)) {
        times.add(ahead.getLong(EVALUATIONS));
        fitness.add(ahead.getDouble(FITNESS));
        ahead = rows.hasNext() ? rows.next() : null;
      }
      return new Tuple2<>(
          key(first), new Piece(times.build().toArray(), fitness.build().toArray()));
    }

    private static boolean isSameRun(Row one, Row other) {
      for (int column = SEED; column >= 0; column--) {
        if (!one.get(column).equals(other.get(column))) {
          return false;
        }
      }
      return true;
    }
  }
}
