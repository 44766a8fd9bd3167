package org.jumpsweep.analysis.cell;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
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

  private final JavaSparkContext context;
  private final Snapshot snapshot;
  private final long partitionBytes;

  /** Cuts a file into pieces. A key is a cell, or a part of one such as a phase. */
  public interface Cutter<K, V> extends Serializable {
    void cut(TaskFile file, Map<K, V> pieces);
  }

  /** Passes on a file's numbers, each with its key. */
  public interface NumberCutter<K> extends Serializable {
    void cut(TaskFile file, ObjLongConsumer<K> numbers);
  }

  public ByCell(SparkSession spark, Snapshot snapshot) {
    this(spark, snapshot, PARTITION_BYTES);
  }

  ByCell(SparkSession spark, Snapshot snapshot, long partitionBytes) {
    this.partitionBytes = partitionBytes;
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.snapshot = snapshot;
  }

  public boolean has(Table table) {
    return snapshot.has(table);
  }

  public JavaRDD<TaskFile> files(Table table) {
    List<TaskFile> files = snapshot.taskFiles(table, context.hadoopConfiguration());
    return context.parallelize(files, Math.max(1, Math.min(files.size(), partitions(table))));
  }

  private int partitions(Table table) {
    return (int) Math.min(1 + snapshot.bytes(table) / partitionBytes, MOST_PARTITIONS);
  }

  /** A table's pieces, as {@link #gather} gives them. */
  public <K, V> JavaRDD<Map<K, List<V>>> pieces(
      Table table, Cutter<K, V> cutter, Function<K, ?> place) {
    JavaPairRDD<K, V> pieces =
        files(table)
            .flatMapToPair(
                file -> {
                  Map<K, V> found = new HashMap<>();
                  cutter.cut(file, found);
                  return found.entrySet().stream()
                      .map(one -> new Tuple2<>(one.getKey(), one.getValue()))
                      .iterator();
                });
    return gather(pieces, partitions(table), place);
  }

  /** The same for numbers. Those of one file keep their order. */
  public <K> JavaRDD<Map<K, List<long[]>>> numbers(
      Table table, NumberCutter<K> cutter, Function<K, ?> place) {
    return pieces(
        table,
        (TaskFile file, Map<K, long[]> pieces) -> {
          Map<K, LongStream.Builder> found = new HashMap<>();
          cutter.cut(
              file,
              (key, number) -> found.computeIfAbsent(key, any -> LongStream.builder()).add(number));
          found.forEach((key, numbers) -> pieces.put(key, numbers.build().toArray()));
        },
        place);
  }

  /**
   * One map for each partition. Keys whose places have the same text are in the same map; a cell's
   * hash would not do, since it differs between JVMs.
   */
  public static <K, V> JavaRDD<Map<K, List<V>>> gather(
      JavaPairRDD<K, V> pieces, int partitions, Function<K, ?> place) {
    JavaRDD<Tuple2<K, V>> placed =
        partitions == 1
            ? pieces.map(piece -> piece).coalesce(1)
            : pieces
                .keyBy(piece -> place.call(piece._1()).toString().hashCode())
                .partitionBy(new HashPartitioner(partitions))
                .values();
    return placed.mapPartitions(
        some -> {
          Map<K, List<V>> gathered = new HashMap<>();
          some.forEachRemaining(
              piece ->
                  gathered.computeIfAbsent(piece._1(), any -> new ArrayList<>()).add(piece._2()));
          return List.of(gathered).iterator();
        });
  }

  /** The numbers of several pieces. */
  public static long[] joined(List<long[]> pieces) {
    LongBuffer all = LongBuffer.allocate(pieces.stream().mapToInt(piece -> piece.length).sum());
    pieces.forEach(all::put);
    return all.array();
  }
}
