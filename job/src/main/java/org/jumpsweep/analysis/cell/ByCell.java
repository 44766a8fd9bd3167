package org.jumpsweep.analysis.cell;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.Table;
import scala.Tuple2;

/**
 * Groups a stored table by cell. A task cuts each file into one piece per key, and a shuffle brings
 * each key's pieces together. Spark SQL would take longer to start than a small folder takes in
 * all.
 */
public final class ByCell {
  /** Some 30,000 runs. A table of one such partition needs no shuffle. */
  private static final long PARTITION_BYTES = 1 << 18;

  private static final int MOST_PARTITIONS = 2000;
  private static final int MOST_TASKS = 200;

  private final JavaSparkContext context;
  private final Snapshot snapshot;
  private final long partitionBytes;

  /** Passes on what a file holds, each piece with its key: a cell, or a part such as a phase. */
  public interface Cutter<S> extends Serializable {
    void cut(TaskFile file, S pieces);
  }

  public ByCell(SparkSession spark, Snapshot snapshot) {
    this(spark, snapshot, PARTITION_BYTES);
  }

  ByCell(SparkSession spark, Snapshot snapshot, long partitionBytes) {
    this.partitionBytes = partitionBytes;
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.snapshot = snapshot;
  }

  /** A table without files has no partition, and so costs no job. */
  public JavaRDD<TaskFile> files(Table table) {
    if (!snapshot.has(table)) {
      return context.emptyRDD();
    }
    List<TaskFile> files = snapshot.taskFiles(table, context.hadoopConfiguration());
    return context.parallelize(files, Math.max(1, Math.min(files.size(), partitions(table))));
  }

  /** Work on single cells, done in tasks: the result for each item. */
  <T, R> Map<T, R> each(List<T> items, Function<T, R> work) {
    int tasks = Math.min(items.size(), Math.min(MOST_TASKS, 4 * context.defaultParallelism()));
    List<R> found = tasks == 0 ? List.of() : context.parallelize(items, tasks).map(work).collect();
    Map<T, R> results = new HashMap<>();
    IntStream.range(0, items.size()).forEach(i -> results.put(items.get(i), found.get(i)));
    return results;
  }

  /** A value that each executor fetches once, and not with every task. */
  public <T> Broadcast<T> broadcast(T value) {
    return context.broadcast(value);
  }

  private int partitions(Table table) {
    return (int) Math.min(1 + snapshot.bytes(table) / partitionBytes, MOST_PARTITIONS);
  }

  /** A table's pieces, as {@link #gather} places them. */
  public <K, V> Gathered<K, V> pieces(Table table, Cutter<Map<K, V>> cutter, Function<K, ?> place) {
    JavaPairRDD<K, V> pieces = files(table).flatMapToPair(file -> cut(file, cutter));
    return gather(pieces, partitions(table), place);
  }

  private static <K, V> Iterator<Tuple2<K, V>> cut(TaskFile file, Cutter<Map<K, V>> cutter) {
    Map<K, V> found = new HashMap<>();
    cutter.cut(file, found);
    return found.entrySet().stream()
        .map(one -> new Tuple2<>(one.getKey(), one.getValue()))
        .iterator();
  }

  /** The same for numbers. Those of one file keep their order. */
  public <K> Gathered<K, long[]> numbers(
      Table table, Cutter<ObjLongConsumer<K>> cutter, Function<K, ?> place) {
    Cutter<Map<K, long[]>> intoArrays =
        (file, pieces) -> {
          Map<K, LongStream.Builder> found = new HashMap<>();
          cutter.cut(
              file,
              (key, number) -> found.computeIfAbsent(key, any -> LongStream.builder()).add(number));
          found.forEach((key, numbers) -> pieces.put(key, numbers.build().toArray()));
        };
    return pieces(table, intoArrays, place);
  }

  /** Keys whose places have the same text meet in one task. A cell's hash differs between JVMs. */
  public static <K, V> Gathered<K, V> gather(
      JavaPairRDD<K, V> pieces, int partitions, Function<K, ?> place) {
    JavaRDD<Tuple2<K, V>> placed =
        partitions == 1
            ? pieces.map(piece -> piece).coalesce(1)
            : pieces
                .keyBy(piece -> place.call(piece._1()).toString().hashCode())
                .partitionBy(new HashPartitioner(partitions))
                .values();
    return new Gathered<>(placed.mapPartitions(ByCell::byKey));
  }

  private static <K, V> Iterator<Map<K, List<V>>> byKey(Iterator<Tuple2<K, V>> pieces) {
    Map<K, List<V>> all = new HashMap<>();
    pieces.forEachRemaining(
        one -> all.computeIfAbsent(one._1(), any -> new ArrayList<>()).add(one._2()));
    return List.of(all).iterator();
  }

  /** Each key's pieces, in a map for each task. Only what is made of them comes to the driver. */
  public record Gathered<K, V>(JavaRDD<Map<K, List<V>>> tasks) {
    public <R> Stream<R> map(Function2<K, List<V>, R> reduce) {
      return tasks
          .flatMap(all -> all.entrySet().iterator())
          .map(its -> reduce.call(its.getKey(), its.getValue()))
          .collect()
          .stream();
    }

    public Gathered<K, V> only(Collection<K> keys) {
      Set<K> kept = new HashSet<>(keys);
      return new Gathered<>(tasks.map(all -> only(kept, all)));
    }

    private static <K, W> Map<K, W> only(Set<K> kept, Map<K, W> all) {
      all.keySet().retainAll(kept);
      return all;
    }
  }

  /** The numbers of several pieces. */
  public static long[] joined(List<long[]> pieces) {
    LongBuffer all = LongBuffer.allocate(pieces.stream().mapToInt(piece -> piece.length).sum());
    pieces.forEach(all::put);
    return all.array();
  }
}
