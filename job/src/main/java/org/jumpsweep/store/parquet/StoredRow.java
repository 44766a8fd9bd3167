package org.jumpsweep.store.parquet;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;

/** A row of a stored table, read and filled by its columns. One instance serves row after row. */
public final class StoredRow {
  final MessageType schema;
  final @Nullable Object[] values;

  /** Building a cell costs more than reading a row, so it is kept until an axis changes. */
  @Nullable Cell cell;

  final int seedIndex;
  int index = -1;
  boolean changedBesidesSeed;
  private final Table table;

  StoredRow(Table table) {
    this.table = table;
    schema = table.schema();
    seedIndex = schema.containsField("seed") ? schema.getFieldIndex("seed") : -1;
    values = new Object[schema.getFieldCount()];
  }

  /** A row of this cell whose other columns are NULL. */
  public static StoredRow of(Table table, Cell cell) {
    StoredRow row = new StoredRow(table);
    Axis.OF_CELL.forEach(axis -> row.set(axis, axis.value(cell)));
    return row;
  }

  public Table table() {
    return table;
  }

  /** The row's position in the file that it was read from, counted from 0. */
  public int index() {
    return index;
  }

  public <V> StoredRow set(StoredColumn<V> column, @Nullable V value) {
    values[schema.getFieldIndex(column.name())] = value;
    return this;
  }

  void set(Axis axis, @Nullable Object value) {
    values[schema.getFieldIndex(axis.name())] = value;
  }

  public <V> Optional<V> find(StoredColumn<V> column) {
    return Optional.ofNullable(column.type().cast(values[schema.getFieldIndex(column.name())]));
  }

  /** The value of a column that is not NULL. */
  public <V> V get(StoredColumn<V> column) {
    return column.type().cast(get(column.name()));
  }

  private Object get(String column) {
    return requireNonNull(values[schema.getFieldIndex(column)], column);
  }

  public Cell cell() {
    if (cell == null) {
      cell = Cell.ofAll(axis -> get(axis.name()));
    }
    return cell;
  }

  /** The seed of a row of {@code runs} or of a recording. */
  public long seed() {
    return (Long) requireNonNull(values[seedIndex]);
  }

  /** The outcome in a row of {@code runs}. */
  public Outcome outcome() {
    return new Outcome(
        get(StoredColumn.SOLVED),
        get(StoredColumn.EVALUATIONS),
        find(StoredColumn.PLATEAU).map(OptionalLong::of).orElse(OptionalLong.empty()));
  }

  /** False only if the columns that are read, but for the seed, are as in the row before. */
  public boolean changedBesidesSeed() {
    return changedBesidesSeed;
  }

  /** A hash of all values, by which two files' rows are compared. */
  public int digest() {
    // Mixed, since the hashes of a recording's rows are summed, and changes must not cancel.
    return (int) new SplittableRandom(Arrays.hashCode(values)).nextLong();
  }
}
