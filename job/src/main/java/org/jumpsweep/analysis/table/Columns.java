package org.jumpsweep.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;

/** A derived table's columns, each declared once with its name, its type and its value. */
public final class Columns<T> {
  /** A column's value for an item; null, NaN and the infinities are stored as NULL. */
  interface Value<T, V> {
    @Nullable V of(T item);
  }

  private final List<Value<T, ?>> values = new ArrayList<>();
  private StructType schema = new StructType();

  /** The six columns that name a cell. */
  Columns<T> cell(Function<T, Cell> cell) {
    return ints("n", item -> cell.apply(item).n())
        .ints("k", item -> cell.apply(item).k())
        .ints("mu", item -> cell.apply(item).mu())
        .doubles("chi", item -> cell.apply(item).chi())
        .doubles("p_c", item -> cell.apply(item).pC())
        .strings("start", item -> cell.apply(item).start().label());
  }

  Columns<T> ints(String name, Value<T, Integer> value) {
    return add(name, DataTypes.IntegerType, value);
  }

  Columns<T> longs(String name, Value<T, Long> value) {
    return add(name, DataTypes.LongType, value);
  }

  Columns<T> doubles(String name, Value<T, Double> value) {
    return add(name, DataTypes.DoubleType, value);
  }

  Columns<T> booleans(String name, Value<T, Boolean> value) {
    return add(name, DataTypes.BooleanType, value);
  }

  Columns<T> strings(String name, Value<T, String> value) {
    return add(name, DataTypes.StringType, value);
  }

  /** A value and its interval, whose ends get the suffixes {@code _lo} and {@code _hi}. */
  Columns<T> intervals(String name, Value<T, Interval> value) {
    return doubles(name, part(value, Interval::value))
        .doubles(name + "_lo", part(value, Interval::lo))
        .doubles(name + "_hi", part(value, Interval::hi));
  }

  /** A part of something that may be unknown. */
  static <T, W, V> Value<T, V> part(Value<T, W> whole, Function<W, V> part) {
    return item -> {
      W value = whole.of(item);
      return value == null ? null : part.apply(value);
    };
  }

  public void write(ResultsFolder folder, Table table, Stream<? extends T> items) {
    folder.replace(table, schema, items.map(this::row).iterator());
  }

  private Columns<T> add(String name, DataType type, Value<T, ?> value) {
    schema = schema.add(name, type);
    values.add(value);
    return this;
  }

  private Row row(T item) {
    Object[] row = new Object[values.size()];
    for (int i = 0; i < row.length; i++) {
      Object value = values.get(i).of(item);
      if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
        row[i] = value;
      }
    }
    return RowFactory.create(row);
  }
}
