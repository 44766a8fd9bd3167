package org.jumpsweep.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Labelled;

/**
 * A derived table's columns, each declared once with its name, its type and its value. No column
 * ever changes its place, so a new one goes to the end of its table.
 */
public final class Columns<T> {
  /** The axes that open most tables. */
  static final List<Axis> FIRST_AXES =
      List.of(Axis.N, Axis.K, Axis.MU, Axis.CHI, Axis.P_C, Axis.START);

  /** A column's value for an item; null and NaN are stored as NULL. */
  public interface Value<T, V> {
    @Nullable V of(T item);
  }

  private record DerivedColumn<T>(String name, Class<?> type, Value<T, ?> value) {}

  private final List<DerivedColumn<T>> all = new ArrayList<>();
  private final Function<T, Cell> cell;

  /** For items of which each belongs to a cell. */
  public Columns(Function<T, Cell> cell) {
    this.cell = cell;
  }

  /** The {@link #FIRST_AXES} and then these. */
  public static <T> Columns<T> ofCell(Function<T, Cell> cell, Axis... further) {
    return new Columns<>(cell).axes(FIRST_AXES.toArray(Axis[]::new)).axes(further);
  }

  public Columns<T> axes(Axis... axes) {
    for (Axis axis : axes) {
      add(axis.name(), type(axis.kind()), item -> axis.value(cell.apply(item)));
    }
    return this;
  }

  static Class<?> type(Axis.Kind kind) {
    return switch (kind) {
      case WHOLE -> Integer.class;
      case REAL -> Double.class;
      case WORD -> String.class;
    };
  }

  public Columns<T> ints(String name, Value<T, Integer> value) {
    return add(name, Integer.class, value);
  }

  public Columns<T> longs(String name, Value<T, Long> value) {
    return add(name, Long.class, value);
  }

  /** The infinities are stored as NULL too. */
  public Columns<T> doubles(String name, Value<T, Double> value) {
    return add(name, Double.class, part(value, real -> Double.isFinite(real) ? real : Double.NaN));
  }

  Columns<T> booleans(String name, Value<T, Boolean> value) {
    return add(name, Boolean.class, value);
  }

  public Columns<T> strings(String name, Value<T, String> value) {
    return add(name, String.class, value);
  }

  public Columns<T> labels(String name, Value<T, Labelled> value) {
    return strings(name, part(value, Labelled::label));
  }

  /** A value and its interval, whose ends get the suffixes {@code _lo} and {@code _hi}. */
  public Columns<T> intervals(String name, Value<T, Interval> value) {
    return doubles(name, part(value, Interval::value))
        .doubles(name + "_lo", part(value, Interval::lo))
        .doubles(name + "_hi", part(value, Interval::hi));
  }

  Columns<T> add(String name, Class<?> type, Value<T, ?> value) {
    return add(all.size(), name, type, value);
  }

  Columns<T> add(int index, String name, Class<?> type, Value<T, ?> value) {
    all.add(index, new DerivedColumn<>(name, type, value));
    return this;
  }

  /** Negative if there is no such column. */
  int indexOf(String name) {
    return ListUtils.indexOf(all, column -> column.name.equals(name));
  }

  /** A part of something that may be unknown. */
  public static <T, W, V> Value<T, V> part(Value<T, W> whole, Function<W, V> part) {
    return item -> {
      W value = whole.of(item);
      return value == null ? null : part.apply(value);
    };
  }

  /** A table is written even without rows, so that it never outlives what it was derived from. */
  public void write(ReportDraft draft, Table table, Stream<? extends T> items) {
    List<StoredColumn<?>> schema = new ArrayList<>();
    all.forEach(column -> schema.add(StoredColumn.optional(column.name, column.type)));
    draft.table(table, schema, items.map(this::row));
  }

  private @Nullable Object[] row(T item) {
    @Nullable Object[] values = new Object[all.size()];
    for (int i = 0; i < values.length; i++) {
      Object value = all.get(i).value.of(item);
      values[i] = value instanceof Double real && real.isNaN() ? null : value;
    }
    return values;
  }
}
