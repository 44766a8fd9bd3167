package org.jumpsweep.analysis.cell;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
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
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.StoredRow;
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

  /** Puts what a file or a row holds into some pieces. */
  public interface Cutter<F, P> extends Serializable {
    void cut(F from, P pieces);
  }

  public ByCell(SparkSession spark, Snapshot snapshot) {
    this(spark, snapshot, PARTITION_BYTES);
  }

  ByCell(SparkSession spark, Snapshot snapshot, long partitionBytes) {
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.snapshot = snapshot;
    this.partitionBytes = partitionBytes;
  }

  /** A table without files has no partition, and so costs no job. */
  public JavaRDD<TaskFile> files(Table table) {
    if (!snapshot.has(table)) {
      return context.emptyRDD();
    }
    List<TaskFile> files = snapshot.taskFiles(table, context.hadoopConfiguration());
    return context.parallelize(files, Math.max(1, Math.min(files.size(), partitions(table))));
  }

  private int partitions(Table table) {
    return (int) Math.min(1 + snapshot.bytes(table) / partitionBytes, MOST_PARTITIONS);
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

  /** For each cell, sums by some key, to which each row is added. See {@link #merged}. */
  public <K, V> Gathered<Cell, Map<K, V>> sums(Table table, Cutter<StoredRow, Map<K, V>> adder) {
    PairFlatMapFunction<TaskFile, Cell, Map<K, V>> cut =
        file -> {
          Map<Cell, Map<K, V>> found = new HashMap<>();
          file.forEach(
              row -> adder.cut(row, found.computeIfAbsent(row.cell(), c -> new HashMap<>())));
          return pairs(found);
        };
    return gather(files(table).flatMapToPair(cut), partitions(table), cell -> cell);
  }

  /** Numbers by a key: a cell, or a part such as a phase. Those of one file keep their order. */
  public <K> Gathered<K, long[]> numbers(
      Table table, Cutter<TaskFile, ObjLongConsumer<K>> cutter, Function<K, ?> place) {
    PairFlatMapFunction<TaskFile, K, LongStream.Builder> cut =
        file -> {
          Map<K, LongStream.Builder> found = new HashMap<>();
          cutter.cut(
              file, (key, x) -> found.computeIfAbsent(key, any -> LongStream.builder()).add(x));
          return pairs(found);
        };
    JavaPairRDD<K, LongStream.Builder> pieces = files(table).flatMapToPair(cut);
    return gather(pieces.mapValues(piece -> piece.build().toArray()), partitions(table), place);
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
    return new Gathered<>(placed.glom().map(ByCell::byKey));
  }

  private static <K, V> Map<K, List<V>> byKey(List<Tuple2<K, V>> pieces) {
    return pieces.stream().collect(groupingBy(Tuple2::_1, mapping(Tuple2::_2, toList())));
  }

  private static <K, V> Iterator<Tuple2<K, V>> pairs(Map<K, V> map) {
    return map.entrySet().stream()
        .map(one -> new Tuple2<>(one.getKey(), one.getValue()))
        .iterator();
  }

  /** Each key's pieces, in a map for each task. Only what is made of them comes to the driver. */
  public record Gathered<K, V>(JavaRDD<Map<K, List<V>>> tasks) {
    public <R> Stream<R> map(Function2<K, List<V>, R> reduce) {
      return tasks.flatMap(ByCell::pairs).map(k -> reduce.call(k._1(), k._2())).collect().stream();
    }

    /** The result for each of a few keys. None costs no job. */
    public <R> Map<K, R> of(Collection<K> chosen, Function2<K, List<V>, R> reduce) {
      Set<K> keys = new HashSet<>(chosen);
      var kept = tasks.flatMap(ByCell::pairs).filter(k -> keys.contains(k._1()));
      var found = kept.mapToPair(k -> new Tuple2<>(k._1(), reduce.call(k._1(), k._2())));
      return keys.isEmpty() ? Map.of() : found.collectAsMap();
    }
  }

  /** The sums of several pieces. */
  public static <K, V> Map<K, V> merged(List<Map<K, V>> pieces, BinaryOperator<V> plus) {
    Map<K, V> all = new HashMap<>();
    pieces.forEach(piece -> piece.forEach((key, sum) -> all.merge(key, sum, plus)));
    return all;
  }

  /** One column of pieces that have so many numbers for each run. */
  public static long[] column(List<long[]> pieces, int index, int width) {
    LongBuffer all = LongBuffer.allocate(pieces.stream().mapToInt(one -> one.length / width).sum());
    for (long[] piece : pieces) {
      for (int i = index; i < piece.length; i += width) {
        all.put(piece[i]);
      }
    }
    return all.array();
  }
}
