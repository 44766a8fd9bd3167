package org.jumpsweep.sql;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hex;
import static org.apache.spark.sql.functions.to_json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.print.RowPrinter;

/**
 * Streams a result row by row, in order. Spark's own iterator holds a whole partition, which can
 * outgrow the heap. Embedded Spark's tasks run in this JVM, so they print their rows themselves.
 */
final class SqlRows {
  private static final int ROWS_BETWEEN_CHECKS = 1024;

  /** Where a task, which arrives serialised, finds its printer. */
  private static final Map<UUID, Consumer<Iterator<InternalRow>>> PRINTERS =
      new ConcurrentHashMap<>();

  private static final Object PRINTING = new Object();

  private SqlRows() {}

  /** Prints all rows, or stops once {@code unread} says that no one is reading any more. */
  static void stream(
      Dataset<Row> result, Consumer<List<@Nullable Object>> printer, BooleanSupplier unread) {
    StructField[] fields = result.schema().fields();
    UUID id = UUID.randomUUID();
    PRINTERS.put(
        id,
        rows -> {
          for (long count = 1; rows.hasNext(); count++) {
            List<@Nullable Object> row = values(rows.next(), fields);
            // A task may outlive its cancelled query, and must not print into the next result.
            synchronized (PRINTING) {
              if (!PRINTERS.containsKey(id)) {
                return;
              }
              printer.accept(row);
            }
            if (count % ROWS_BETWEEN_CHECKS == 0 && unread.getAsBoolean()) {
              return;
            }
          }
        });
    SparkSession spark = result.sparkSession();
    SparkContext context = spark.sparkContext();
    Properties before = (Properties) context.getLocalProperties().clone();
    try {
      // Tasks learn the session's SQL settings from the properties of the thread that starts them.
      Map<String, String> settings = new HashMap<>(spark.sessionState().conf().settings());
      settings.keySet().removeIf(key -> !key.startsWith("spark.sql."));
      settings.forEach(context::setLocalProperty);
      // Spark's own rows would cost every query a second plan, and code to convert them.
      JavaRDD<InternalRow> all =
          spark.withActive(printable(result).queryExecution()::toRdd).toJavaRDD();
      JavaRDD<Boolean> printing =
          all.mapPartitions(
              rows -> {
                Objects.requireNonNull(PRINTERS.get(id)).accept(rows);
                return Collections.emptyIterator();
              });
      for (int i = 0; i < printing.getNumPartitions() && !unread.getAsBoolean(); i++) {
        printing.collectPartitions(new int[] {i});
      }
    } finally {
      context.setLocalProperties(before);
      synchronized (PRINTING) {
        PRINTERS.remove(id);
      }
    }
  }

  /** Java's own values of a printable row, whose columns had these types. */
  private static List<@Nullable Object> values(InternalRow row, StructField[] fields) {
    List<@Nullable Object> values = new ArrayList<>(fields.length);
    for (int i = 0; i < fields.length; i++) {
      DataType type = fields[i].dataType();
      Object value = row.isNullAt(i) ? null : isPlain(type) ? row.get(i, type) : row.getString(i);
      if (value instanceof String json && isNested(type)) {
        value = new RowPrinter.Nested(json);
      }
      values.add(value instanceof Decimal decimal ? decimal.toJavaBigDecimal() : value);
    }
    return values;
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
    if (isNested(type)) {
      return to_json(column, Map.of("ignoreNullFields", "false"));
    }
    return isPlain(type)
        ? column
        : type instanceof BinaryType ? hex(column) : column.cast("string");
  }

  private static boolean isPlain(DataType type) {
    return type instanceof NumericType || type instanceof BooleanType;
  }

  private static boolean isNested(DataType type) {
    return type instanceof ArrayType || type instanceof MapType || type instanceof StructType;
  }
}
