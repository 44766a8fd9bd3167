package org.jumpsweep.analysis.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.EarlierFormats;
import org.jumpsweep.store.parquet.Table;

/** A derived table's columns, each declared once with its name, its type and its value. */
public final class Columns<T> {
  /** A column's value for an item; null, NaN and the infinities are stored as NULL. */
  public interface Value<T, V> {
    @Nullable V of(T item);
  }

  private final List<Value<T, ?>> values = new ArrayList<>();
  private final Set<Integer> mayBeInfinite = new HashSet<>();
  private StructType schema = new StructType();

  /**
   * The columns that name a cell and open a table: all but {@link #algorithm} and {@link
   * #function}.
   */
  public Columns<T> cell(Function<T, Cell> cell) {
    return axes(axis -> item -> axis.value(cell.apply(item)));
  }

  /** The same columns, with these values. */
  Columns<T> axes(Function<Axis, Value<T, ?>> values) {
    for (Axis axis : Axis.OF_CELL) {
      if (!EarlierFormats.ADDED_AXES.contains(axis)) {
        add(axis.name(), type(axis.kind()), values.apply(axis));
      }
    }
    return this;
  }

  /** It follows format 1's columns, which keep their places. */
  public Columns<T> algorithm(Function<T, Cell> cell) {
    return strings(Axis.ALGORITHM.name(), item -> Axis.ALGORITHM.text(cell.apply(item)));
  }

  /** It follows format 2's columns. */
  public Columns<T> function(Function<T, Cell> cell) {
    return strings(Axis.FUNCTION.name(), item -> Axis.FUNCTION.text(cell.apply(item)));
  }

  static DataType type(Axis.Kind kind) {
    return switch (kind) {
      case WHOLE -> DataTypes.IntegerType;
      case REAL -> DataTypes.DoubleType;
      case WORD -> DataTypes.StringType;
    };
  }

  boolean has(String name) {
    return List.of(schema.fieldNames()).contains(name);
  }

  public Columns<T> ints(String name, Value<T, Integer> value) {
    return add(name, DataTypes.IntegerType, value);
  }

  public Columns<T> longs(String name, Value<T, Long> value) {
    return add(name, DataTypes.LongType, value);
  }

  public Columns<T> doubles(String name, Value<T, Double> value) {
    return add(name, DataTypes.DoubleType, value);
  }

  /** A column in which an infinity is a value of its own. */
  Columns<T> doublesOrInfinity(String name, Value<T, Double> value) {
    mayBeInfinite.add(values.size());
    return doubles(name, value);
  }

  public Columns<T> booleans(String name, Value<T, Boolean> value) {
    return add(name, DataTypes.BooleanType, value);
  }

  public Columns<T> strings(String name, Value<T, String> value) {
    return add(name, DataTypes.StringType, value);
  }

  /** A value and its interval, whose ends get the suffixes {@code _lo} and {@code _hi}. */
  public Columns<T> intervals(String name, Value<T, Interval> value) {
    return doubles(name, part(value, Interval::value))
        .doubles(name + "_lo", part(value, Interval::lo))
        .doubles(name + "_hi", part(value, Interval::hi));
  }

  /** A part of something that may be unknown. */
  public static <T, W, V> Value<T, V> part(Value<T, W> whole, Function<W, V> part) {
    return item -> {
      W value = whole.of(item);
      return value == null ? null : part.apply(value);
    };
  }

  public void write(ReportDraft draft, Table table, Stream<? extends T> items) {
    draft.table(table, schema, items.map(this::row).iterator());
  }

  Columns<T> add(String name, DataType type, Value<T, ?> value) {
    schema = schema.add(name, type);
    values.add(value);
    return this;
  }

  private Row row(T item) {
    Object[] row = new Object[values.size()];
    for (int i = 0; i < row.length; i++) {
      Object value = values.get(i).of(item);
      boolean isUnknown =
          value instanceof Double number
              && (number.isNaN() || (number.isInfinite() && !mayBeInfinite.contains(i)));
      if (value != null && !isUnknown) {
        row[i] = value;
      }
    }
    return RowFactory.create(row);
  }
}
