package org.jumpsweep.store.parquet;

import java.util.Objects;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Puts one column's values into a row, one after the other. */
final class ColumnCursor {
  private final ColumnReader reader;
  private final Type field;
  private final PrimitiveTypeName type;
  private final StoredRow row;
  private final int index;
  private final boolean isAxis;
  private Binary lastBinary = Binary.EMPTY;
  private String lastText = "";

  ColumnCursor(ColumnReader reader, Type field, StoredRow row) {
    this.reader = reader;
    this.field = field;
    this.row = row;
    type = field.asPrimitiveType().getPrimitiveTypeName();
    index = row.schema.getFieldIndex(field.getName());
    isAxis = Schemas.isAxis(field.getName());
  }

  void advance() {
    Object value = value();
    if (!Objects.equals(value, row.values[index])) {
      row.values[index] = value;
      if (isAxis) {
        row.cell = null;
      }
    }
    reader.consume();
  }

  private @Nullable Object value() {
    if (reader.getCurrentDefinitionLevel() < reader.getDescriptor().getMaxDefinitionLevel()) {
      if (field.isRepetition(Type.Repetition.REQUIRED)) {
        throw new IllegalArgumentException(field.getName() + " is NULL");
      }
      return null;
    }
    return switch (type) {
      case INT32 -> reader.getInteger();
      case INT64 -> reader.getLong();
      case DOUBLE -> reader.getDouble();
      case BOOLEAN -> reader.getBoolean();
      default -> text(reader.getBinary());
    };
  }

  @SuppressWarnings("ReferenceEquality") // A dictionary hands out the same object again.
  private String text(Binary binary) {
    if (binary != lastBinary) {
      lastBinary = binary;
      lastText = binary.toStringUsingUTF8();
    }
    return lastText;
  }
}
