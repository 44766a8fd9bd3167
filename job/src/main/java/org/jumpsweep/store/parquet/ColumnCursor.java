package org.jumpsweep.store.parquet;

import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Puts one column's values into a row, one after the other. Most are the same as the last. */
final class ColumnCursor {
  private final ColumnReader reader;
  private final Type field;
  private final PrimitiveTypeName type;
  private final int levelOfValues;
  private final StoredRow row;
  private final int index;
  private final boolean isAxis;
  private boolean hasLast;
  private long lastBits;
  private Binary lastText = Binary.EMPTY;

  ColumnCursor(ColumnReader reader, Type field, StoredRow row) {
    this.reader = reader;
    this.field = field;
    this.row = row;
    type = field.asPrimitiveType().getPrimitiveTypeName();
    levelOfValues = reader.getDescriptor().getMaxDefinitionLevel();
    index = row.schema.getFieldIndex(field.getName());
    isAxis = StoredColumn.isAxis(field.getName());
  }

  void advance() {
    if (reader.getCurrentDefinitionLevel() < levelOfValues) {
      if (field.isRepetition(Type.Repetition.REQUIRED)) {
        throw new IllegalArgumentException(field.getName() + " is NULL");
      }
      put(null);
    } else if (type == PrimitiveTypeName.BINARY) {
      Binary text = reader.getBinary();
      if (!hasLast || !text.equals(lastText)) {
        lastText = text;
        put(text.toStringUsingUTF8());
      }
    } else {
      long bits = bits();
      if (!hasLast || bits != lastBits) {
        lastBits = bits;
        put(boxed(bits));
      }
    }
    reader.consume();
  }

  private long bits() {
    return switch (type) {
      case INT32 -> reader.getInteger();
      case INT64 -> reader.getLong();
      case DOUBLE -> Double.doubleToRawLongBits(reader.getDouble());
      default -> reader.getBoolean() ? 1 : 0;
    };
  }

  private Object boxed(long bits) {
    return switch (type) {
      case INT32 -> (int) bits;
      case INT64 -> bits;
      case DOUBLE -> Double.longBitsToDouble(bits);
      default -> bits != 0;
    };
  }

  private void put(@Nullable Object value) {
    hasLast = value != null;
    row.values[index] = value;
    row.changedBesidesSeed |= index != row.seedIndex;
    if (isAxis) {
      row.cell = null;
    }
  }
}
