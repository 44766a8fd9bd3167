package org.jumpsweep.sql;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hex;
import static org.apache.spark.sql.functions.to_json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.QueryExecution;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.print.RowPrinter;
import scala.Tuple2;

/**
 * Streams a result row by row, in order. Spark's own iterator holds a whole partition, which can
 * outgrow the heap. Embedded Spark's tasks run in this JVM, so they print their rows themselves.
 */
final class SqlRows {
  private static final int ROWS_BETWEEN_CHECKS = 1024;

  /** Where a task, which arrives serialised, finds its printer. */
  private static final Map<UUID, SqlRows> STREAMS = new ConcurrentHashMap<>();

  private final StructField[] fields;
  private final RowPrinter printer;
  private final BooleanSupplier unread;

  private SqlRows(StructField[] fields, RowPrinter printer, BooleanSupplier unread) {
    this.fields = fields;
    this.printer = printer;
    this.unread = unread;
  }

  /** Prints all rows, or stops once {@code unread} says that no one is reading any more. */
  static void stream(Dataset<Row> result, RowPrinter printer, BooleanSupplier unread) {
    UUID id = UUID.randomUUID();
    STREAMS.put(id, new SqlRows(result.schema().fields(), printer, unread));
    SparkSession spark = result.sparkSession();
    SparkContext context = spark.sparkContext();
    Properties before = (Properties) context.getLocalProperties().clone();
    try {
      passSettingsToTasks(spark);
      // Spark's own rows would cost every query a second plan, and code to convert them.
      QueryExecution query = printable(result).queryExecution();
      DataType[] types =
          Arrays.stream(query.analyzed().schema().fields())
              .map(StructField::dataType)
              .toArray(DataType[]::new);
      JavaRDD<Boolean> printing =
          spark
              .withActive(query::toRdd)
              .toJavaRDD()
              .mapPartitions(
                  rows -> {
                    Objects.requireNonNull(STREAMS.get(id)).print(rows, types);
                    return List.<Boolean>of().iterator();
                  });
      int partitions = printing.getNumPartitions();
      for (int i = 0; i < partitions && !unread.getAsBoolean(); i++) {
        printing.collectPartitions(new int[] {i});
      }
    } finally {
      context.setLocalProperties(before);
      STREAMS.remove(id);
    }
  }

  /** Tasks learn the session's SQL settings from the properties of the thread that starts them. */
  private static void passSettingsToTasks(SparkSession spark) {
    scala.collection.Iterator<Tuple2<String, String>> all = spark.conf().getAll().iterator();
    while (all.hasNext()) {
      Tuple2<String, String> setting = all.next();
      if (setting._1().startsWith("spark.sql.")) {
        spark.sparkContext().setLocalProperty(setting._1(), setting._2());
      }
    }
  }

  private synchronized void print(Iterator<InternalRow> rows, DataType[] types) {
    for (long count = 1; rows.hasNext(); count++) {
      InternalRow row = rows.next();
      List<@Nullable Object> values = new ArrayList<>(fields.length);
      for (int i = 0; i < fields.length; i++) {
        Object value = row.isNullAt(i) ? null : plain(row.get(i, types[i]));
        values.add(
            value != null && isNested(fields[i].dataType())
                ? new RowPrinter.Nested(value.toString())
                : value);
      }
      printer.print(values);
      if (count % ROWS_BETWEEN_CHECKS == 0 && unread.getAsBoolean()) {
        return;
      }
    }
  }

  /** Java's own type for one of Spark's. */
  private static Object plain(Object value) {
    if (value instanceof Decimal decimal) {
      return decimal.toJavaBigDecimal();
    }
    return value instanceof UTF8String ? value.toString() : value;
  }

  /** The result with every column a number, a boolean or a string. */
  private static Dataset<Row> printable(Dataset<Row> result) {
    StructField[] fields = result.schema().fields();
    // Columns may share a name, so they go by position.
    String[] names =
        IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new);
    Column[] columns = new Column[fields.length];
    Arrays.setAll(columns, i -> printable(col(names[i]), fields[i].dataType()));
    return result.toDF(names).select(columns);
  }

  private static Column printable(Column column, DataType type) {
    if (type instanceof NumericType || type instanceof BooleanType) {
      return column;
    } else if (isNested(type)) {
      return to_json(column, Map.of("ignoreNullFields", "false"));
    }
    return type instanceof BinaryType ? hex(column) : column.cast("string");
  }

  private static boolean isNested(DataType type) {
    return type instanceof ArrayType || type instanceof MapType || type instanceof StructType;
  }
}
